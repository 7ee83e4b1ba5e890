package antumbra.store.documents;

import static java.util.Objects.requireNonNullElse;

import antumbra.content.Outline;
import antumbra.content.Variant;
import antumbra.model.Json;
import antumbra.routing.Redirect;
import antumbra.routing.UrlAliases;
import antumbra.schema.Domain;
import antumbra.store.Edit;
import antumbra.store.changes.SurrogateKeys;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The surrogate keys that changes to documents outdate. A response carries the keys of all that it read, ancestors
 * included, so a change names only the document itself and the places where it appears or used to.
 */
final class Purges {
    private static final String ALIASES = """
            select document_id, property -> 'value' from document_version, json_array_elements(property_values) property
            where id = any(?::uuid[]) and lower(property ->> 'alias') = lower(?)
            """;

    private final Edit edit;
    private final Ancestry before;
    private final Ancestry after;
    private final Map<UUID, List<JsonNode>> aliases;

    Purges(Edit edit, List<DocumentRow> documents, Ancestry before, Ancestry after) {
        this.edit = edit;
        this.before = before;
        this.after = after;
        Object[] versions = documents.stream()
                .filter(document -> isLive(after.outline(document.id))
                        && edit.schema().property(document.type(edit), UrlAliases.PROPERTY) != null)
                .map(document -> document.publishedVersionId)
                .toArray(UUID[]::new);
        aliases = versions.length == 0 ? Map.of() : aliases(edit, versions);
    }

    private static Map<UUID, List<JsonNode>> aliases(Edit edit, Object versions) {
        return edit
                .list(
                        ALIASES,
                        row -> Map.entry(
                                row.getObject(1, UUID.class),
                                Json.read(requireNonNullElse(row.getString(2), "[]"), JsonNode.class)),
                        versions,
                        UrlAliases.PROPERTY)
                .stream()
                .collect(Collectors.groupingBy(
                        Map.Entry::getKey, Collectors.mapping(Map.Entry::getValue, Collectors.toList())));
    }

    /** Of a redirect that was recorded, replaced or deleted. */
    static Stream<String> of(Edit edit, Redirect redirect) {
        String address = SurrogateKeys.address(edit.origin(), redirect.parent(), redirect.segment());
        return redirect.parent().equals(Outline.NO_PARENT)
                ? Stream.of(address, SurrogateKeys.FORMER_ROOTS)
                : Stream.of(address);
    }

    /** Empty if the public can see no difference. */
    Set<String> of(UUID id) {
        Outline was = before.outline(id);
        Outline is = after.outline(id);
        Set<String> keys = new TreeSet<>();
        if (is == null && before.isTrashed(id)) {
            return keys;
        }
        boolean moved = !Objects.equals(parent(was), parent(is));
        boolean placed = moved || was == null || is == null || was.sortOrder() != is.sortOrder();
        // Paths are tried beneath every root, published or not. A new draft has nothing beneath it to find.
        if ((Outline.NO_PARENT.equals(parent(was)) || Outline.NO_PARENT.equals(parent(is)))
                && (isLive(was) != isLive(is) || (placed && was != null))) {
            keys.add(SurrogateKeys.ROOTS);
        }
        if (isLive(was) || isLive(is) || (moved && was != null && leadsToDomain(id))) {
            keys.add(SurrogateKeys.item(id));
            Stream.of(parent(was), parent(is))
                    .filter(Objects::nonNull)
                    .forEach(parent -> keys.add(SurrogateKeys.children(parent)));
        }
        // A response that found the document at an address has its own key, so only new claims are named.
        UUID parent = parent(is);
        if (parent != null) {
            segments(is).stream()
                    .filter(segment -> placed || !segments(was).contains(segment))
                    .forEach(segment -> keys.add(SurrogateKeys.address(edit.origin(), parent, segment)));
        }
        aliases.getOrDefault(id, List.of()).stream()
                .flatMap(value -> UrlAliases.in(value).stream())
                .forEach(alias -> keys.add(SurrogateKeys.alias(edit.origin(), alias)));
        return keys;
    }

    /** A domain decides where paths lead, whether its document is published or not. */
    private boolean leadsToDomain(UUID id) {
        List<UUID> bound =
                edit.schema().domains().stream().map(Domain::document).toList();
        return !bound.isEmpty() && new Ancestry(edit, bound).outline(id) != null;
    }

    private static boolean isLive(@Nullable Outline outline) {
        return outline != null && !outline.trashed() && !outline.variants().isEmpty();
    }

    /** Null for a document that is nobody's child: one that does not exist, or the top of a trashed branch. */
    private static @Nullable UUID parent(@Nullable Outline outline) {
        return outline == null || outline.trashed() ? null : requireNonNullElse(outline.parentId(), Outline.NO_PARENT);
    }

    private static List<String> segments(@Nullable Outline outline) {
        return outline == null
                ? List.of()
                : outline.variants().stream().map(Variant::urlSegment).toList();
    }
}
