package antumbra.transfer.export;

import antumbra.store.documents.ScheduleEntry;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * A document or a media item, with its cultures and values as the export spells them.
 *
 * @param published null where it is the draft in those languages whose name is marked as published
 */
@API(status = API.Status.INTERNAL)
public record ExportedDocument(
        Place place,
        ExportedType.Reference contentType,
        Instant createDate,
        Version draft,
        @Nullable Version published,
        Details details) {
    /**
     * Where it lies in the tree.
     *
     * @param sortOrder null where the export does not say
     * @param trashed whether it is in the recycle bin, at any depth
     * @param trashedFrom the parent that it had before it was trashed
     */
    public record Place(
            UUID id,
            @Nullable UUID parentId,
            @Nullable Integer sortOrder,
            boolean trashed,
            @Nullable UUID trashedFrom) {}

    /** @param template an alias; null for none, and empty for the type's default */
    public record Version(
            List<Name> names, List<Value> values, @Nullable String template) {}

    /**
     * Its name and state in one language, or in all if the culture is null.
     *
     * @param urlSegment null where it follows from the name
     */
    public record Name(
            @Nullable String culture,
            String name,
            @Nullable String urlSegment,
            Instant updateDate,
            boolean published) {}

    /**
     * One value that is not blank.
     *
     * @param stored whether it is already in the form in which Antumbra stores it
     */
    public record Value(
            String alias,
            @Nullable String culture,
            @Nullable String segment,
            JsonNode value,
            boolean stored) {
        public Value(String alias, @Nullable String culture, @Nullable String segment, String text) {
            this(alias, culture, segment, TextNode.valueOf(text), false);
        }
    }

    /**
     * What only some formats state.
     *
     * @param restricted whether it has public access rules of its own; null where the export does not say
     * @param schedule null where the export does not say
     * @param editors the editor of each property when it was exported; an element's are keyed {@code type.property}
     * @param checksums of the types that it was exported with
     * @param exact whether Antumbra itself wrote it, so that no migrator touches it
     */
    public record Details(
            @Nullable Boolean restricted,
            @Nullable List<ScheduleEntry> schedule,
            List<ExportedDomain> domains,
            Map<String, String> editors,
            Map<UUID, String> checksums,
            boolean exact,
            boolean onlyIfAbsent) {
        public static Details of(@Nullable Boolean restricted, @Nullable List<ScheduleEntry> schedule) {
            return new Details(restricted, schedule, List.of(), Map.of(), Map.of(), false, false);
        }
    }
}
