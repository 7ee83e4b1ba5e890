package antumbra.users;

import static antumbra.harness.Refusals.assertRefused;
import static antumbra.harness.SharedCluster.EDITOR;
import static antumbra.test.Editor.DOCUMENTS;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import antumbra.harness.Person;
import antumbra.harness.SharedCluster;
import antumbra.test.Editor;
import java.util.UUID;
import org.junit.jupiter.api.Test;

/** What a writer may do depends on whether the page is live. */
class WriterTest {
    private static final String TYPE = EDITOR.type("title:TextBox");
    private static final Editor WRITER =
            new Editor(Person.create("writer", null).signIn());

    private final UUID root = EDITOR.page(TYPE, null, "Root", "{}");
    private final UUID live = EDITOR.page(TYPE, root, "Live", "{'title':'Public'}");

    @Test
    void aWriterArrangesDraftsButNothingLive() {
        UUID draft = WRITER.create(TYPE, root, "Draft", "{}");
        UUID child = WRITER.create(TYPE, root, "Child", "{}");
        WRITER.move(child, draft);
        WRITER.api()
                .post(DOCUMENTS + "sort", "{'parentId':'%s','ids':['%s']}", draft, child)
                .ok();
        WRITER.act(draft, "trash", "{}");
        WRITER.act(draft, "restore", "{}");
        WRITER.addFile(null, "note.txt", "A note".getBytes(UTF_8));
        long head = WRITER.save(live, "{'title':'Proposed'}");

        assertRefused(WRITER.api().post(DOCUMENTS + live + "/move", "{'parentId':'%s'}", draft), 403, null);
        assertRefused(WRITER.api().post(DOCUMENTS + live + "/trash", "{}"), 403, null);
        assertRefused(WRITER.api().post(DOCUMENTS + "sort", "{'parentId':'%s','ids':['%s']}", root, draft), 403, null);
        assertThat(EDITOR.head()).isEqualTo(head);
        assertThat(SharedCluster.site().item(live).ok().at("/properties/title").asText())
                .isEqualTo("Public");
    }

    @Test
    void aWriterCannotPublishThroughSomeoneElsesSchedule() {
        String version =
                WRITER.api().get(DOCUMENTS + live + "/versions").each("/id").get(0);
        EDITOR.api()
                .put(DOCUMENTS + live + "/schedule", "{'publishAt':'2999-01-01T00:00:00Z'}")
                .ok();
        assertRefused(WRITER.api().patch(DOCUMENTS + live, "{'values':{'title':'Unreviewed'}}"), 403, null);
        assertRefused(WRITER.api().post(DOCUMENTS + live + "/rollback", "{'versionId':'%s'}", version), 403, null);
        EDITOR.api().put(DOCUMENTS + live + "/schedule", "{}").ok();

        String release = EDITOR.api()
                .post(
                        "/api/v1/releases",
                        "{'name':'Launch','publishAt':'2999-01-01T00:00:00Z','items':[{'documentId':'%s','action':'publish'}]}",
                        live)
                .ok()
                .get("id")
                .asText();
        assertRefused(WRITER.api().patch(DOCUMENTS + live, "{'values':{'title':'Unreviewed'}}"), 403, null);
        EDITOR.api().delete("/api/v1/releases/" + release).ok();
        WRITER.save(live, "{'title':'Proposed'}");
        WRITER.act(live, "rollback", "{'versionId':'%s'}", version);
    }
}
