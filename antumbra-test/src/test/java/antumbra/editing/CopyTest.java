package antumbra.editing;

import static antumbra.harness.SharedCluster.CLUSTER;
import static antumbra.harness.SharedCluster.EDITOR;
import static antumbra.harness.SharedCluster.unique;
import static antumbra.test.Editor.DOCUMENTS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import antumbra.harness.HeldCopy;
import antumbra.harness.Person;
import antumbra.harness.SharedCluster;
import antumbra.test.Http;
import java.util.UUID;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class CopyTest {
    private final String section = EDITOR.type("title:TextBox");
    private final String article = EDITOR.type("title:TextBox");
    private final UUID root = EDITOR.page(section, null, unique("Site"), "{}");
    private final UUID news = EDITOR.page(section, root, "News", "{'title':'Before'}");
    private final UUID story = EDITOR.page(article, news, "Story", "{'title':'High water'}");

    @AfterEach
    void replicasAgreeWithTheStore() {
        long position = EDITOR.delete(root);
        SharedCluster.REPLICAS.forEach(replica -> await().until(
                        () -> EDITOR.status(replica),
                        status -> status.path("position").asLong() >= position
                                && status.path("digestMatches").asBoolean()));
    }

    @Test
    void editingAndPublishingGoOnWhileAWriterCopiesABranch() throws Exception {
        try (HeldCopy copying =
                new HeldCopy(CLUSTER, Person.create("writer", null).signIn(), news, root, article)) {
            EDITOR.saveAndPublish(news, "{'title':'Meanwhile'}");
            EDITOR.page(section, root, "News (1)", "{}");
            EDITOR.publishBranch(root);
            EDITOR.protect(news, true);

            UUID copy = UUID.fromString(copying.finish().ok().get("id").asText());

            assertThat(children(root).each("/name")).containsExactly("News", "News (1)", "News (2)");
            assertThat(EDITOR.read(copy).at("/values/title").asText()).isEqualTo("Before");
            assertThat(EDITOR.read(copy).get("protected").asBoolean()).isTrue();
            assertThat(children(copy).each("/name")).containsExactly("Story");
            assertThat(EDITOR.api().get(DOCUMENTS + copy + "/versions").each("/id"))
                    .hasSize(1);
        }
    }

    @Test
    void aCopyWhoseNewParentIsTrashedMeanwhileLeavesNothing() throws Exception {
        UUID archive = EDITOR.create(section, root, "Archive", "{}");
        try (HeldCopy copying = new HeldCopy(CLUSTER, EDITOR.api(), news, archive, article)) {
            EDITOR.act(archive, "trash", "{}");

            assertThat(copying.finish().text()).contains("is in the trash");
        }
        assertThat(CLUSTER.query(
                        "select id from document where content_type_id = (select content_type_id from document where id = ?)",
                        story))
                .containsExactly(story.toString());
        EDITOR.delete(archive);
    }

    private static Http.Reply children(UUID parent) {
        return EDITOR.api().get("/api/v1/documents?parentId=" + parent);
    }
}
