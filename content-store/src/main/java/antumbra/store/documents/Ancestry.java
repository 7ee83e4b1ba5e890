package antumbra.store.documents;

import static java.util.Objects.requireNonNull;

import antumbra.content.Outline;
import antumbra.model.ProblemCode;
import antumbra.model.Rejection;
import antumbra.queue.Sql;
import antumbra.routing.Tree;
import antumbra.schema.Schema;
import antumbra.store.Reading;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Some documents and all their ancestors, as they were when it was read. */
final class Ancestry implements Tree {
    private static final String READ = """
            with recursive up (id) as (
                select %s
                union
                select (select parent_id from document where id = up.id) from up where up.id is not null
            )
            select id, parent_id, content_type_id, sort_order, trashed_at is not null as trashed, restricted, created_at,
                published_variants, (
                    select id from document
                    where parent_id is null and trashed_at is null and published_version_id is not null
                    order by sort_order, id limit 1
                ) as home, (select position from queue_head) as position
            from document where id = any(array(select id from up))
            """;

    private static final String OF_MANY = READ.formatted("unnest(?::uuid[])");

    /** PostgreSQL keeps its plan for this, and plans the other anew each time. */
    private static final String OF_ONE = READ.formatted("?::uuid");

    private final Schema schema;
    private final Map<UUID, Outline> outlines = new HashMap<>();
    private @Nullable UUID home;
    private long position = Long.MAX_VALUE;

    Ancestry(Reading reading, Collection<UUID> ids) {
        schema = reading.schema();
        boolean one = ids.size() == 1;
        Object parameter = one ? ids.iterator().next() : ids.toArray(UUID[]::new);
        reading.list(one ? OF_ONE : OF_MANY, this::outline, parameter)
                .forEach(outline -> outlines.put(outline.id(), outline));
    }

    private Outline outline(ResultSet row) throws SQLException {
        home = row.getObject("home", UUID.class);
        position = row.getLong("position");
        return new Outline(
                row.getObject("id", UUID.class),
                row.getObject("parent_id", UUID.class),
                row.getObject("content_type_id", UUID.class),
                row.getInt("sort_order"),
                row.getBoolean("trashed"),
                row.getBoolean("restricted"),
                requireNonNull(Sql.instant(row, "created_at")),
                VersionRow.variants(row.getString("published_variants")));
    }

    @Override
    public @Nullable Outline outline(UUID id) {
        return outlines.get(id);
    }

    @Override
    public Schema schema() {
        return schema;
    }

    @Override
    public @Nullable UUID home() {
        return home;
    }

    /** The head when it was read; past any position if it holds no document. */
    long position() {
        return position;
    }

    boolean isTrashed(UUID id) {
        return lineage(id).stream().anyMatch(Outline::trashed);
    }

    void requireOutsideTrash(UUID id) {
        if (isTrashed(id)) {
            throw new Rejection(
                    ProblemCode.IN_TRASH, null, "The document " + id + " is in the trash; restore it first.");
        }
    }
}
