package antumbra.store.documents;

import antumbra.model.Ids;
import antumbra.store.Caller;
import antumbra.store.Reading;
import antumbra.store.Slice;
import antumbra.store.Territory;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import org.apiguardian.api.API;

/** Finds documents by the names of their drafts, in any language. It reads no version. */
@API(status = API.Status.INTERNAL)
public record DocumentSearch(Reading reading, Territory territory) {
    private static final int MAX_MATCHES = 1000;
    private static final String MATCHES = """
        select id
        from (select id, name_keys from document where strpos(array_to_string(name_keys, ' '), ?) > 0 and %s offset 0) d,
            lateral (select substr(key, strpos(key, '/') + 1) as name from unnest(name_keys) key) names
        where strpos(name, ?) > 0
        group by id
        order by min(strpos(name, ?)) > 1, min(length(name)), min(name), id
        limit ?
        """;

    public DocumentSearch(Reading reading, Caller caller) {
        this(reading, new Territory(caller));
    }

    /** Names that begin with the text come first, and short ones before long. Only an id finds what is in the trash. */
    public Slice<DocumentSummary> find(String text, int take) {
        UUID id = Ids.parse(text);
        DocumentQueries documents = new DocumentQueries(reading);
        List<UUID> found = id != null && documents.exists(id)
                ? List.copyOf(territory.among(reading, List.of(id)))
                : named(text.toLowerCase(Locale.ROOT));
        return new Slice<>(
                found.size(), documents.summaries(found.stream().limit(take).toList()));
    }

    private List<UUID> named(String text) {
        List<UUID> matches = reading.list(
                MATCHES.formatted(territory.condition("id")),
                row -> row.getObject(1, UUID.class),
                text,
                territory.top(),
                text,
                text,
                MAX_MATCHES);
        Ancestry ancestry = new Ancestry(reading, matches);
        return matches.stream().filter(id -> !ancestry.isTrashed(id)).toList();
    }
}
