package antumbra.users;

import static antumbra.harness.Refusals.assertProblem;
import static antumbra.harness.SharedCluster.CLUSTER;
import static antumbra.harness.SharedCluster.EDITOR;
import static antumbra.test.Editor.DOCUMENTS;
import static org.assertj.core.api.Assertions.assertThat;

import antumbra.harness.HeldLock;
import antumbra.harness.Person;
import antumbra.harness.SharedCluster;
import antumbra.test.Http;
import java.sql.SQLException;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Permission is what holds when the action commits, and not what held when it was asked for. */
class RacingPermissionTest {
    private static final String TYPE = EDITOR.type("title:TextBox");
    private static final String TREE =
            "select pg_backend_pid() from pg_advisory_xact_lock(" + 0x616e74756d627261L + ")";

    private final UUID root = EDITOR.page(TYPE, null, SharedCluster.unique("Root"), "{}");
    private final UUID top = EDITOR.page(TYPE, root, "Top", "{}");
    private final UUID section = EDITOR.page(TYPE, top, "Section", "{}");
    private final UUID story = EDITOR.page(TYPE, section, "Story", "{'title':'first'}");
    private final Http limited = Person.create("editor", top).signIn();

    @ParameterizedTest
    @ValueSource(strings = {"delete", "trash", "move", "create", "copy", "sort", "publishBranch", "release"})
    void anActionThatWaitsWhileItsPageLeavesTheBranchIsRefused(String action) throws SQLException {
        Supplier<Http.Reply> request = switch (action) {
            case "delete" -> () -> limited.delete(DOCUMENTS + story);
            case "trash" -> () -> limited.post(DOCUMENTS + story + "/trash", "{}");
            case "move" -> () -> limited.post(DOCUMENTS + story + "/move", "{'parentId':'%s'}", top);
            case "create" ->
                () -> limited.post(
                        "/api/v1/documents", "{'contentType':'%s','name':'New','parentId':'%s'}", TYPE, story);
            case "copy" -> () -> limited.post(DOCUMENTS + story + "/copy", "{'parentId':'%s'}", top);
            case "sort" -> () -> limited.post(DOCUMENTS + "sort", "{'parentId':'%s','ids':[]}", section);
            case "publishBranch" -> () -> limited.post(DOCUMENTS + story + "/publish", "{'descendants':true}");
            default ->
                () -> limited.post(
                        "/api/v1/releases", "{'name':'Late','items':[{'documentId':'%s','action':'publish'}]}", story);
        };
        CompletableFuture<Long> move;
        CompletableFuture<Http.Reply> late;
        try (HeldLock lock = new HeldLock(CLUSTER, TREE)) {
            move = lock.queue(() -> EDITOR.move(section, root));
            late = lock.queue(request);
        }

        assertRefusedAsOutside(late.join());
        assertThat(EDITOR.head()).isEqualTo(move.join());
    }

    @Test
    void aSaveIsRefusedIfAPageAboveLeavesTheBranchBeforeItCommits() throws SQLException {
        EDITOR.save(story, "{'title':'second'}");
        CompletableFuture<Http.Reply> save;
        try (HeldLock lock =
                new HeldLock(CLUSTER, "select pg_backend_pid() from item_fingerprint where id = ? for update", story)) {
            save = lock.queue(() -> limited.patch(DOCUMENTS + story, "{'values':{'title':'third'}}"));
            EDITOR.move(section, root);
        }

        assertRefusedAsOutside(save.join());
        assertThat(EDITOR.read(story).at("/values/title").asText()).isEqualTo("second");
    }

    @Test
    void aWriterCannotTrashABranchInWhichAPageIsBeingScheduled() throws SQLException {
        UUID drafts = EDITOR.create(TYPE, top, "Drafts", "{}");
        UUID draft = EDITOR.create(TYPE, drafts, "Draft", "{}");
        Http writer = Person.create("writer", null).signIn();
        CompletableFuture<Http.Reply> schedule;
        CompletableFuture<Http.Reply> trash;
        try (HeldLock lock =
                new HeldLock(CLUSTER, "select pg_backend_pid() from document where id = ? for update", draft)) {
            schedule = lock.queue(
                    () -> EDITOR.api().put(DOCUMENTS + draft + "/schedule", "{'publishAt':'2999-01-01T00:00:00Z'}"));
            trash = lock.queue(() -> writer.post(DOCUMENTS + drafts + "/trash", "{}"));
        }

        schedule.join().ok();
        assertProblem(trash.join(), 403, "needs-editor");
    }

    private void assertRefusedAsOutside(Http.Reply reply) {
        assertProblem(reply, 403, "outside-branch");
        assertThat(EDITOR.read(story).get("parentId").asText()).isEqualTo(section.toString());
    }
}
