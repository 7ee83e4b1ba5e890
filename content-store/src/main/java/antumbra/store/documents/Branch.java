package antumbra.store.documents;

import antumbra.content.Outline;
import antumbra.store.Edit;
import antumbra.store.Pages;
import antumbra.store.Reading;
import java.util.List;
import java.util.UUID;

/** A document and everything beneath it. */
record Branch(List<UUID> ids, int height) {
    private static final String READ = """
            with recursive down (id, depth) as (
                select ?::uuid, 1
                union all
                select child.id, depth + 1
                from down, lateral (select id from document where parent_id = down.id offset 0) child where depth <= ?
            )
            select id, depth from down order by depth
            """;

    private record Member(UUID id, int depth) {}

    /** Parents come before their children. Hold the tree lock, or it can be out of date at once. */
    static Branch of(Reading reading, UUID top) {
        List<Member> members = reading.list(
                READ, row -> new Member(row.getObject(1, UUID.class), row.getInt(2)), top, Outline.MAX_DEPTH);
        return new Branch(
                members.stream().map(Member::id).toList(),
                members.get(members.size() - 1).depth());
    }

    /** In pages that each fit one session. */
    List<List<UUID>> pages() {
        return Pages.of(ids, 200);
    }

    /** Locks every row without loading any, for an action that announces some of them before it comes to the others. */
    void lock(Edit edit) {
        for (List<UUID> page : pages()) {
            edit.list("select from document where id = any(?) for no key update", row -> true, (Object)
                    page.toArray(UUID[]::new));
        }
    }
}
