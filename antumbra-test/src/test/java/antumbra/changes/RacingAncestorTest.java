package antumbra.changes;

import static antumbra.harness.SharedCluster.CLUSTER;
import static antumbra.harness.SharedCluster.EDITOR;
import static org.assertj.core.api.Assertions.assertThat;

import antumbra.harness.HeldLock;
import antumbra.harness.SharedCluster;
import antumbra.test.Http;
import com.fasterxml.jackson.databind.JsonNode;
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

    /** Holds an action on the story after it has read its ancestors, and before it takes its position. */
    private HeldLock holdStory() throws SQLException {
        return new HeldLock(CLUSTER, "select pg_backend_pid() from item_fingerprint where id = ? for update", story);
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
        CompletableFuture<Long> position;
        try (HeldLock lock = holdStory()) {
            position = lock.queue(() -> EDITOR.publish(story));
            meanwhile.run();
            assertThat(position).isNotDone();
        }
        return addressAt(position);
    }

    @Test
    void aBranchIsPublishedKnowingOfAPageInItThatWasJustProtected() throws SQLException {
        EDITOR.save(story, "{'title':'new'}");
        CompletableFuture<Long> protection;
        CompletableFuture<Long> branch;
        try (HeldLock lock = holdStory()) {
            protection = lock.queue(() -> EDITOR.protect(story, true));
            branch = lock.queue(() -> EDITOR.publishBranch(section));
            assertThat(branch).isNotDone();
        }
        protection.join();

        assertThat(addressAt(branch).get("wasPublic").asBoolean()).isFalse();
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
