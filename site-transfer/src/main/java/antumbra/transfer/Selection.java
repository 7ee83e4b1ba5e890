package antumbra.transfer;

import static java.util.Objects.requireNonNull;

import antumbra.content.PropertyValue;
import antumbra.editors.ValueWalk;
import antumbra.media.MediaUrls;
import antumbra.model.Json;
import antumbra.model.Rejection;
import antumbra.store.Caller;
import antumbra.store.Pages;
import antumbra.store.Reading;
import antumbra.store.documents.DocumentExport;
import antumbra.store.documents.DocumentQueries;
import antumbra.store.media.MediaImport;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What an export of one item or branch holds. Besides what was chosen, that is the media it uses; and, for a site that
 * lacks them, its ancestors, the documents that it links to, and the schema that any of these need.
 */
final class Selection {
    private static final int PAGE = 200;
    private static final Pattern GUID = Pattern.compile("\\p{XDigit}{8}(?:-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");

    /** Each with whether it is there only because others need it. */
    final Map<UUID, Boolean> documents = new LinkedHashMap<>();

    final Map<UUID, Boolean> media = new LinkedHashMap<>();
    final Set<UUID> schemaItems = new HashSet<>();

    private final Reading reading;
    private final DocumentExport source;

    Selection(Reading reading, UUID item, boolean descendants, Caller caller) {
        this.reading = reading;
        source = new DocumentExport(reading);
        if (new DocumentQueries(reading).exists(item)) {
            List<UUID> chosen = descendants ? source.branch(item) : List.of(item);
            chosen.forEach(id -> documents.put(id, false));
            Set<UUID> linked = inspect(chosen, false);
            linked.add(item);
            Pages.of(List.copyOf(linked), PAGE)
                    .forEach(page -> caller.among(reading, source.withAncestors(page))
                            .forEach(id -> documents.putIfAbsent(id, true)));
            inspect(
                    documents.keySet().stream()
                            .filter(id -> Objects.equals(documents.get(id), true))
                            .toList(),
                    true);
        } else if (MediaImport.withoutValues(reading, List.of(item)).isEmpty()) {
            throw Rejection.notFound("document or media item", item);
        } else {
            addMedia(descendants ? MediaImport.branch(reading, item) : List.of(item), false);
        }
    }

    /** Adds the documents' types and media, and returns all that they link to. */
    private Set<UUID> inspect(List<UUID> ids, boolean onlyIfAbsent) {
        Set<UUID> linked = new HashSet<>();
        for (List<UUID> page : Pages.of(ids, PAGE)) {
            Set<UUID> links = new HashSet<>();
            Set<String> paths = new HashSet<>();
            source.forEach(
                    page,
                    document -> Stream.of(document.draft(), document.published())
                            .filter(Objects::nonNull)
                            .forEach(content -> {
                                walk(document.contentType(), content.values(), links);
                                paths.addAll(MediaUrls.pathsIn(content.values()));
                            }));
            addMedia(links, onlyIfAbsent);
            addMedia(MediaImport.idsAtPaths(reading, paths), onlyIfAbsent);
            linked.addAll(links);
        }
        return linked;
    }

    private void addMedia(Collection<UUID> ids, boolean onlyIfAbsent) {
        Set<UUID> needed = new HashSet<>();
        MediaImport.forEach(reading, ids, item -> {
            if (!media.containsKey(item.id())) {
                walk(item.mediaType(), item.values(), needed);
                Stream.ofNullable(item.liveParent()).forEach(needed::add);
            }
            media.merge(item.id(), onlyIfAbsent, Boolean::logicalAnd);
        });
        if (!needed.isEmpty()) {
            addMedia(needed, true);
        }
    }

    private void walk(UUID type, List<PropertyValue> values, Set<UUID> links) {
        new ValueWalk(reading.schema(), reading.editors(), null, new ValueWalk.Visitor() {
                    @Override
                    public void link(UUID item) {
                        links.add(item);
                    }

                    @Override
                    public void uses(UUID schemaItem) {
                        addSchema(schemaItem);
                    }
                })
                .document(requireNonNull(reading.schema().contentType(type)), values);
    }

    /** With every item whose id it names: its data types, compositions, allowed children and block types. */
    private void addSchema(UUID id) {
        Record item = reading.schema().contentType(id) != null
                ? reading.schema().contentType(id)
                : reading.schema().dataType(id);
        if (item != null && schemaItems.add(id)) {
            GUID.matcher(Json.write(item)).results().forEach(other -> addSchema(UUID.fromString(other.group())));
        }
    }
}
