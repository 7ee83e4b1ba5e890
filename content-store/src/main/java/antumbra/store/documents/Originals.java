package antumbra.store.documents;

import antumbra.content.Outline;
import antumbra.editors.ContentLimits;
import antumbra.model.Rejection;
import antumbra.store.Pages;
import antumbra.store.Reading;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * The documents to be copied, as they were at one instant. It takes no lock: a version never changes.
 *
 * @param all parents before their children
 */
record Originals(List<Original> all) {
    private static final int MAX_PAGES = 10_000;
    private static final int MAX_MEGABYTES = 512;

    // One statement has one snapshot. The limit ends the walk, which goes level by level.
    private static final String READ = """
            with recursive down as (
                select id, parent_id, content_type_id, sort_order, restricted, revision, draft_version_id, 1 as depth
                from document where id = ?
                union all
                select child.*, depth + 1 from down, lateral (
                    select id, parent_id, content_type_id, sort_order, restricted, revision, draft_version_id
                    from document where parent_id = down.id offset 0
                ) child
                where depth < ?
            )
            select * from (select * from down limit ?) found order by depth
            """;

    record Original(
            UUID id,
            @Nullable UUID parentId,
            UUID contentType,
            int sortOrder,
            boolean restricted,
            long revision,
            UUID draft,
            int depth) {}

    /** Refuses more than one action should copy. */
    static Originals of(Reading reading, Target top, boolean descendants) {
        List<Original> all =
                reading.list(READ, Originals::original, top.id(), descendants ? Outline.MAX_DEPTH : 1, MAX_PAGES + 1);
        if (all.isEmpty()) {
            throw Rejection.notFound("document", top.id());
        }
        top.check(all.get(0).revision());
        if (all.size() > MAX_PAGES) {
            throw tooLarge(String.format(Locale.ROOT, "%,d pages", MAX_PAGES));
        }
        long bytes = 0;
        for (List<Original> page : Pages.of(all, 100)) {
            bytes += reading.list(
                            "select sum(octet_length(property_values::text)) from document_version where id = any(?)",
                            row -> row.getLong(1),
                            (Object) page.stream().map(Original::draft).toArray(UUID[]::new))
                    .get(0);
            if (ContentLimits.excess(bytes, MAX_MEGABYTES) != null) {
                throw tooLarge(MAX_MEGABYTES + " MB");
            }
        }
        return new Originals(all);
    }

    Original top() {
        return all.get(0);
    }

    List<Original> descendants() {
        return all.subList(1, all.size());
    }

    int height() {
        return all.get(all.size() - 1).depth();
    }

    private static Original original(ResultSet row) throws SQLException {
        return new Original(
                row.getObject("id", UUID.class),
                row.getObject("parent_id", UUID.class),
                row.getObject("content_type_id", UUID.class),
                row.getInt("sort_order"),
                row.getBoolean("restricted"),
                row.getLong("revision"),
                row.getObject("draft_version_id", UUID.class),
                row.getInt("depth"));
    }

    private static Rejection tooLarge(String limit) {
        return new Rejection(
                Rejection.Reason.TOO_LARGE,
                "descendants",
                "at most " + limit + " can be copied at once, and this branch has more. Copy it in parts.");
    }
}
