package antumbra.store.documents;

import antumbra.store.Caller;
import antumbra.store.Reading;
import antumbra.store.Slice;
import antumbra.store.Territory;
import java.util.List;
import java.util.UUID;
import org.apiguardian.api.API;

/** A document that links to another, in its draft, its published version or both. */
@API(status = API.Status.INTERNAL)
public record InboundLink(UUID id, String name, boolean draft, boolean published, boolean trashed) {
    private static final String FROM = """
             from document d join (select id, document_id from document_version where links @> array[?::uuid]) v
                on v.document_id = d.id and v.id in (d.draft_version_id, d.published_version_id)
            """;

    /** What links here. */
    public static Slice<InboundLink> to(Reading reading, Caller caller, UUID target, int skip, int take) {
        String from = FROM + " where " + caller.condition("d.id");
        String sql =
                "select d.id, (select variants -> 0 ->> 'name' from document_version where id = d.draft_version_id),"
                        + " bool_or(v.id = d.draft_version_id), bool_or(v.id = d.published_version_id)" + from
                        + " group by d.id order by 2, 1 offset ? limit ?";
        List<InboundLink> links = reading.list(
                sql,
                row -> new InboundLink(
                        row.getObject(1, UUID.class), row.getString(2), row.getBoolean(3), row.getBoolean(4), false),
                target,
                caller.branch(),
                skip,
                take);
        Ancestry ancestry =
                new Ancestry(reading, links.stream().map(InboundLink::id).toList());
        return new Slice<>(
                reading.list("select count(distinct d.id)" + from, row -> row.getLong(1), target, caller.branch())
                        .get(0),
                links.stream()
                        .map(link -> new InboundLink(
                                link.id, link.name, link.draft, link.published, ancestry.isTrashed(link.id)))
                        .toList());
    }

    /** @deprecated for the one that takes a {@link Caller} */
    @Deprecated
    public static Slice<InboundLink> to(Reading reading, Territory territory, UUID target, int skip, int take) {
        return to(reading, territory.asCaller(), target, skip, take);
    }
}
