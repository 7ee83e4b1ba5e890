package antumbra.changes;

import static antumbra.harness.SharedCluster.CLUSTER;
import static antumbra.harness.SharedCluster.EDITOR;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import antumbra.harness.Http;
import antumbra.harness.SharedCluster;
import antumbra.queue.Sql;
import com.fasterxml.jackson.databind.JsonNode;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** An instruction says what holds at its position, also where an ancestor changed while it was being written. */
class RacingAncestorTest {
    private final String type = EDITOR.type("title:TextBox");
    private final UUID section =
            EDITOR.page(type, EDITOR.page(type, null, SharedCluster.unique("Race"), "{}"), "News", "{}");
    private final UUID story = EDITOR.page(type, section, "Story", "{}");
    private int holderBackend;

    /** Holds an action on the story after it has read its ancestors, and before it takes its position. */
    private CompletableFuture<Long> held(Supplier<Long> action, Runnable meanwhile) throws SQLException {
        try (Connection holder = CLUSTER.connect()) {
            holder.setAutoCommit(false);
            int backend = Sql.one(
                    holder,
                    "select pg_backend_pid() from item_fingerprint where id = ? for update",
                    row -> row.getInt(1),
                    story);
            CompletableFuture<Long> position = start(action);
            await().until(() -> waitingBehind(backend) == 1);
            holderBackend = backend;
            meanwhile.run();
            holder.rollback();
            return position;
        }
    }

    private static CompletableFuture<Long> start(Supplier<Long> action) {
        return CompletableFuture.supplyAsync(action, work -> new Thread(work).start());
    }

    private static int waitingBehind(int backend) {
        return CLUSTER.query("select pid from pg_stat_activity where ? = any(pg_blocking_pids(pid))", backend).stream()
                .mapToInt(pid -> 1 + waitingBehind(Integer.parseInt(pid)))
                .sum();
    }

    private JsonNode addressAt(CompletableFuture<Long> position) {
        return Http.json(CLUSTER.query(
                                "select details from queue_instruction where position = ? and kind = 'document' and subject = ?",
                                position.join(),
                                story)
                        .get(0))
                .at("/cultures/0");
    }

    private JsonNode publishedWhile(Runnable meanwhile) throws SQLException {
        EDITOR.save(story, "{'title':'new'}");
        return addressAt(held(() -> EDITOR.publish(story), meanwhile));
    }

    @Test
    void aBranchIsPublishedKnowingOfAPageInItThatWasJustProtected() throws SQLException {
        EDITOR.save(story, "{'title':'new'}");
        List<CompletableFuture<Long>> branch = new ArrayList<>();
        held(() -> EDITOR.protect(story, true), () -> {
                    branch.add(start(() -> EDITOR.publishBranch(section)));
                    await().until(() -> waitingBehind(holderBackend) == 2);
                })
                .join();

        assertThat(addressAt(branch.get(0)).get("wasPublic").asBoolean()).isFalse();
    }

    @Test
    void aPageBeneathOneThatWasJustProtectedIsNotPublic() throws SQLException {
        JsonNode address = publishedWhile(() -> EDITOR.protect(section, true));

        assertThat(address.get("wasPublic").asBoolean()).isFalse();
        assertThat(address.get("isPublic").asBoolean()).isFalse();
    }

    @Test
    void aPageBeneathOneThatWasJustRenamedHasItsNewPath() throws SQLException {
        EDITOR.rename(section, "Latest");
        JsonNode address = publishedWhile(() -> EDITOR.publish(section));

        assertThat(address.get("oldPath").asText()).isEqualTo("/latest/story/");
        assertThat(address.get("newPath").asText()).isEqualTo("/latest/story/");
    }
}
