package antumbra.store.schedules;

import static java.util.Objects.requireNonNull;

import antumbra.queue.Sql;
import antumbra.store.Caller;
import antumbra.store.Reading;
import antumbra.store.Slice;
import antumbra.store.Territory;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.UUID;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * Something that is scheduled, or that was and failed.
 *
 * @param action publish, unpublish or release
 * @param id the document's or the release's
 */
@API(status = API.Status.INTERNAL)
public record Upcoming(
        Instant at,
        @Nullable String zone,
        String action,
        UUID id,
        String name,
        @Nullable String culture,
        @Nullable String failure) {
    private static final String ALL = """
            (select due_at, zone, action, document_id as id, null as name, culture, failure from document_schedule where %s
            union all
            select due_at, zone, 'release', id, name, null, failure from release where state in ('scheduled', 'failed') and %s) s
            where ?::uuid is null or id = ?
            """;

    /** Soonest first: everything, or one document's. */
    public static Slice<Upcoming> list(Reading reading, Caller caller, @Nullable UUID document, int skip, int take) {
        String all = ALL.formatted(caller.condition("document_id"), Release.within(caller));
        UUID top = caller.branch();
        String page = """
                select due_at, zone, action, id, culture, failure, coalesce(name, (
                    select v.variants -> 0 ->> 'name' from document d join document_version v on v.id = d.draft_version_id
                    where d.id = page.id)) as name
                from (select * from %s order by due_at, id, culture offset ? limit ?) page order by due_at, id, culture
                """.formatted(all);
        return new Slice<>(
                reading.list(
                                "select count(*) from " + all,
                                row -> row.getLong(1),
                                top,
                                top,
                                caller.name(),
                                document,
                                document)
                        .get(0),
                reading.list(page, Upcoming::of, top, top, caller.name(), document, document, skip, take));
    }

    private static Upcoming of(ResultSet row) throws SQLException {
        return new Upcoming(
                requireNonNull(Sql.instant(row, "due_at")),
                row.getString("zone"),
                row.getString("action"),
                row.getObject("id", UUID.class),
                row.getString("name"),
                row.getString("culture"),
                row.getString("failure"));
    }

    /** @deprecated for the one that takes a {@link Caller} */
    @Deprecated
    public static Slice<Upcoming> list(
            Reading reading, Territory territory, @Nullable UUID document, int skip, int take) {
        return list(reading, territory.asCaller(), document, skip, take);
    }
}
