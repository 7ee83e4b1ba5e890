package antumbra.editing;

import static antumbra.harness.SharedCluster.EDITOR;
import static antumbra.harness.SharedCluster.site;
import static antumbra.harness.SharedCluster.unique;
import static org.assertj.core.api.Assertions.assertThat;

import antumbra.test.Editor;
import antumbra.test.Http;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class HistoryTest {
    private final String type = EDITOR.type("title:TextBox", "body:RichText", "rows:BlockList");
    private final UUID root = EDITOR.page(type, null, unique("Site"), "{}");
    private final UUID page = EDITOR.page(type, root, "Story", "{'title':'first'}");
    private final String url = Editor.DOCUMENTS + page;

    @Test
    void aVersionIsComparedAndRolledBackWithoutGoingLive() {
        EDITOR.rename(page, "Tale");
        EDITOR.saveAndPublish(page, "{'title':'second'}");
        Http.Reply versions = EDITOR.api().get(url + "/versions");
        String oldest = versions.each("/id").get(2);
        assertThat(versions.each("/published")).containsExactly("true", "false", "false");
        assertThat(EDITOR.api().get(url + "/versions/" + oldest + "/diff").ok()).isEqualTo(Http.json("""
                [{'field':'name','culture':null,'segment':null,'before':'Story','after':'Tale'},
                 {'field':'values.title','culture':null,'segment':null,'before':'first','after':'second'}]"""));

        EDITOR.act(page, "rollback", "{'versionId':'%s'}", oldest);

        assertThat(EDITOR.api().get(url + "/versions/" + oldest + "/diff").ok()).isEmpty();
        assertThat(site().item(page).ok().at("/properties/title").asText()).isEqualTo("second");
        assertThat(EDITOR.api()
                        .post(Editor.DOCUMENTS + root + "/rollback", "{'versionId':'%s'}", oldest)
                        .status())
                .isEqualTo(404);
    }

    @Test
    void aBranchIsCopiedUnpublishedUnderAFreeName() {
        EDITOR.page(type, page, "Sequel", "{'title':'more'}");

        UUID copy = UUID.fromString(EDITOR.api()
                .post(url + "/copy", "{'parentId':'%s','descendants':true}", root)
                .ok()
                .get("id")
                .asText());

        assertThat(site().item(copy).status()).isEqualTo(404);
        EDITOR.publishBranch(copy);
        assertThat(site(root).content("").each("/route/path"))
                .containsExactly("/story/", "/story/sequel/", "/story-1/", "/story-1/sequel/");
        assertThat(site(root)
                        .item("story-1/sequel")
                        .ok()
                        .at("/properties/title")
                        .asText())
                .isEqualTo("more");
    }

    @Test
    void whatLinksHereLooksInsideRichTextAndBlocksAndTellsDraftFromLive() {
        String row = EDITOR.typeWith("'element':true", "{'alias':'links','editor':'Umbraco.MultiUrlPicker'}");
        UUID former = EDITOR.page(type, root, "A former link", "{'body':'<a href=\"/{localLink:%s}\">a</a>'}", page);
        EDITOR.save(former, "{'body':null}");
        UUID coming = EDITOR.create(
                type,
                root,
                "B coming link",
                "{'rows':%s}",
                EDITOR.block(row, "{'alias':'links','value':[{'udi':'" + page + "'}]}"));

        assertThat(EDITOR.api().get(url + "/inbound-links").ok()).isEqualTo(Http.json("""
                {'total':2,'items':[{'id':'%s','name':'A former link','draft':false,'published':true,'trashed':false},
                                    {'id':'%s','name':'B coming link','draft':true,'published':false,'trashed':false}]}""", former, coming));
    }

    @Test
    void theAuditTrailOutlivesItsDocument() {
        EDITOR.save(page, "{'title':'second'}");
        EDITOR.protect(page, true);
        EDITOR.act(page, "trash", "{}");
        EDITOR.api().delete("/api/v1/trash").ok();

        Http.Reply trail = EDITOR.api().get("/api/v1/audit?subject=" + page);

        assertThat(trail.each("/event"))
                .containsExactly("deleted", "trashed", "protected", "saved", "published", "created");
        assertThat(trail.each("/actor")).containsOnly("admin");
        assertThat(trail.each("/details/name")).containsOnly("Story");
        assertThat(EDITOR.api()
                        .get("/api/v1/audit?take=1&subject=" + page + "&before="
                                + trail.each("/id").get(0))
                        .each("/event"))
                .containsExactly("trashed");
    }

    @Test
    void savingWhatWasReadChangesNothing() {
        long head = EDITOR.head();

        assertThat(EDITOR.api()
                        .send(
                                "PATCH",
                                url,
                                Map.of(
                                        "name",
                                        "Story",
                                        "values",
                                        EDITOR.read(page).get("values")))
                        .position())
                .isEqualTo(head);
    }
}
