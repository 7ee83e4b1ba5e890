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
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

/** An instruction says what holds at its position, also where an ancestor changed while it was being written. */
class RacingAncestorTest {
    private final String type = EDITOR.type("title:TextBox");
    private final UUID section =
            EDITOR.page(type, EDITOR.page(type, null, SharedCluster.unique("Race"), "{}"), "News", "{}");
    private final UUID story = EDITOR.page(type, section, "Story", "{}");

    private JsonNode publishedWhile(Runnable meanwhile) throws SQLException {
        EDITOR.save(story, "{'title':'new'}");
        CompletableFuture<Long> position;
        try (Connection holder = CLUSTER.connect()) {
            holder.setAutoCommit(false);
            // A publish writes its fingerprints after it has read its ancestors, and before it takes its position.
            int backend = Sql.one(
                    holder,
                    "select pg_backend_pid() from item_fingerprint where id = ? for update",
                    row -> row.getInt(1),
                    story);
            position = CompletableFuture.supplyAsync(() -> EDITOR.publish(story), work -> new Thread(work).start());
            await().until(() -> !CLUSTER.query(
                            "select pid from pg_stat_activity where ? = any(pg_blocking_pids(pid))", backend)
                    .isEmpty());
            meanwhile.run();
            holder.rollback();
        }
        return Http.json(CLUSTER.query(
                                "select details from queue_instruction where position = ? and kind = 'document'",
                                position.join())
                        .get(0))
                .at("/cultures/0");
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
