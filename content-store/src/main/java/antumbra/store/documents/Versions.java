package antumbra.store.documents;

import static java.util.Objects.requireNonNull;

import antumbra.content.Content;
import antumbra.content.Variant;
import antumbra.model.Rejection;
import antumbra.queue.Sql;
import antumbra.store.Reading;
import antumbra.store.Slice;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** A document's history. */
@API(status = API.Status.INTERNAL)
public final class Versions {
    /** One version, and whether it is the draft or the published one just now. */
    public record Version(
            UUID id, Instant createdAt, String createdBy, boolean draft, boolean published, List<Variant> variants) {}

    /**
     * One thing in which two versions differ.
     *
     * @param field {@code name}, {@code template}, or {@code values.} and an alias
     */
    public record Difference(
            String field,
            @Nullable String culture,
            @Nullable String segment,
            JsonNode before,
            JsonNode after) {}

    private record Slot(
            String field,
            @Nullable String culture,
            @Nullable String segment) {}

    private static final String HISTORY =
            " from document_version where document_id = ? and not exists (select from staging where id = staging_id)";

    private Versions() {}

    /** Newest first. */
    public static Slice<Version> list(Reading reading, UUID id, int skip, int take) {
        DocumentRow document = DocumentRow.findById(new DocumentQueries(reading).require(id));
        return new Slice<>(
                reading.list("select count(*)" + HISTORY, row -> row.getLong(1), id)
                        .get(0),
                reading.list(
                        "select id, created_at, created_by, variants" + HISTORY
                                + " order by created_at desc, id offset ? limit ?",
                        row -> {
                            UUID version = row.getObject("id", UUID.class);
                            return new Version(
                                    version,
                                    requireNonNull(Sql.instant(row, "created_at")),
                                    row.getString("created_by"),
                                    version.equals(document.draftVersionId),
                                    version.equals(document.publishedVersionId),
                                    VersionRow.variants(row.getString("variants")));
                        },
                        id,
                        skip,
                        take));
    }

    /** Call it inside a transaction. */
    public static Content content(UUID document, UUID version) {
        VersionRow row = VersionRow.findById(version);
        if (row == null || !row.documentId.equals(document)) {
            throw Rejection.notFound("version of that document with the id", version);
        }
        return VersionRow.read(version);
    }

    /** What changed from one version to another, or to the draft. */
    public static List<Difference> diff(UUID document, UUID from, @Nullable UUID to) {
        Map<Slot, JsonNode> before = slots(content(document, from));
        Map<Slot, JsonNode> after =
                slots(to == null ? DocumentRow.<DocumentRow>findById(document).draft() : content(document, to));
        return Stream.concat(before.keySet().stream(), after.keySet().stream())
                .distinct()
                .map(slot -> new Difference(
                        slot.field(),
                        slot.culture(),
                        slot.segment(),
                        before.getOrDefault(slot, NullNode.getInstance()),
                        after.getOrDefault(slot, NullNode.getInstance())))
                .filter(difference -> !difference.before().equals(difference.after()))
                .toList();
    }

    private static Map<Slot, JsonNode> slots(Content content) {
        Map<Slot, JsonNode> slots = new LinkedHashMap<>();
        content.variants()
                .forEach(variant ->
                        slots.put(new Slot("name", variant.culture(), null), TextNode.valueOf(variant.name())));
        if (content.template() != null) {
            slots.put(new Slot("template", null, null), TextNode.valueOf(content.template()));
        }
        content.values()
                .forEach(value -> slots.put(
                        new Slot("values." + value.alias(), value.culture(), value.segment()), value.value()));
        return slots;
    }
}
