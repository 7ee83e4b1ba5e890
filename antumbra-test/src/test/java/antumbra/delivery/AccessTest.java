package antumbra.delivery;

import static antumbra.harness.SharedCluster.API_KEY;
import static antumbra.harness.SharedCluster.CLUSTER;
import static antumbra.harness.SharedCluster.EDITOR;
import static antumbra.harness.SharedCluster.REPLICAS;
import static antumbra.harness.SharedCluster.site;
import static antumbra.harness.SharedCluster.unique;
import static org.assertj.core.api.Assertions.assertThat;

import antumbra.test.Editor;
import antumbra.test.Http;
import antumbra.test.TestCluster;
import antumbra.test.TestNode;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Section 6 of the contract: preview, protection and the switches. */
class AccessTest {
    private final String type = EDITOR.type("title:TextBox", "next:ContentPicker", "body:RichText");
    private final String secret = unique("secret");
    private final UUID root = EDITOR.page(type, null, unique("Site"), "{}");

    @Test
    void previewServesDraftsOnlyWithTheKeyAndLeavesNothingInTheCache() {
        UUID draft = EDITOR.create(type, root, "Scoop", "{'title':'%s'}", secret);
        UUID page = EDITOR.page(type, root, "Live", "{'title':'old','next':'%s'}", draft);
        EDITOR.save(page, "{'title':'%s'}", secret);
        Http preview = site(root).with("Preview", true).with("Api-Key", API_KEY);

        Http.Reply drafted = preview.item("live?expand=$all");
        assertThat(drafted.ok().at("/properties/title").asText()).isEqualTo(secret);
        assertThat(drafted.ok().at("/properties/next/route/path").asText()).isEqualTo("/preview-" + draft + "/");
        assertThat(drafted.header("Cache-Control")).isEqualTo("private, no-store");
        assertThat(preview.item("preview-" + draft).ok().get("name").asText()).isEqualTo("Scoop");
        assertThat(preview.content("?filter=title:" + secret).each("/name")).containsExactly("Scoop", "Live");
        assertThat(preview.search(secret).each("/name")).isEmpty();

        assertThat(site(root).item("live?expand=$all").text()).doesNotContain(secret, "Scoop");
        assertThat(site(root).with("Api-Key", API_KEY).item("preview-" + draft).status())
                .isEqualTo(404);
        assertThat(site(root).content("?filter=title:" + secret).each("/name")).isEmpty();
        assertThat(site(root).with("Preview", true).item("live?expand=$all").status())
                .isEqualTo(401);
        assertThat(preview.with("Api-Key", API_KEY.toUpperCase(Locale.ROOT))
                        .item(page)
                        .status())
                .isEqualTo(401);
        assertThat(REPLICAS.get(1)
                        .http()
                        .with("Preview", true)
                        .with("Api-Key", "")
                        .item(page)
                        .status())
                .isEqualTo(401);

        EDITOR.save(page, "{'title':'newer'}");
        assertThat(preview.at(EDITOR.head())
                        .item("live?expand=$all")
                        .ok()
                        .at("/properties/title")
                        .asText())
                .isEqualTo("newer");
    }

    @Test
    void aProtectedBranchIsNeverServed() {
        UUID members = EDITOR.page(type, root, "Members", "{}");
        UUID minutes = EDITOR.page(type, members, "Minutes", "{'title':'%s'}", secret);
        UUID open = EDITOR.page(type, root, "Open", "{'next':'%s'}", minutes);
        assertThat(site().item(open + "?expand=$all").text()).contains(secret);

        EDITOR.protect(members, true);

        for (String path : List.of(
                "/item/" + minutes, "/item/members/minutes", "/item/members", "/items?id=" + open + "&id=" + minutes)) {
            assertThat(site(root)
                            .with("Authorization", "Bearer member")
                            .content(path)
                            .status())
                    .as(path)
                    .isEqualTo(401);
        }
        assertThat(site(root).content("").each("/name")).containsExactly("Open");
        assertThat(site(root).content("?fetch=children:members").each("/name")).isEmpty();
        assertThat(site().search(secret).each("/name")).isEmpty();
        JsonNode reference = site().item(open + "?expand=$all").ok().at("/properties/next");
        assertThat(reference.get("name").asText()).isEqualTo("Minutes");
        assertThat(reference.get("properties")).isEmpty();

        UUID copy = UUID.fromString(EDITOR.api()
                .post(Editor.DOCUMENTS + minutes + "/copy", "{'parentId':'%s'}", root)
                .ok()
                .get("id")
                .asText());
        assertThat(EDITOR.read(copy).get("protected").asBoolean()).isTrue();
        EDITOR.protect(members, false);
        assertThat(site().item(minutes).status()).isEqualTo(200);
    }

    @Test
    void theSwitchesTightenAndReshapeAReplica() {
        String hidden = EDITOR.type("title:TextBox");
        UUID settings = EDITOR.page(hidden, root, "Settings", "{'title':'%s'}", secret);
        UUID page = EDITOR.page(type, settings, "Page", "{'next':'%s','body':'<p>a</p>'}", settings);
        try (TestNode strict = CLUSTER.replica("strict")
                        .set("antumbra.delivery.public-access", false)
                        .set("antumbra.delivery.api-key", API_KEY)
                        .set("antumbra.delivery.disallowed-content-types", hidden.toUpperCase(Locale.ROOT))
                        .set("antumbra.delivery.rich-text-as-json", true)
                        .set("antumbra.delivery.trailing-slash", false)
                        .set("quarkus.http.cors.enabled", true)
                        .set("quarkus.http.cors.origins", "https://front.example");
                TestNode narrow = CLUSTER.replica("narrow")
                        .set("antumbra.delivery.allowed-content-types", hidden)
                        .set("antumbra.delivery.disallowed-content-types", hidden);
                TestNode off = CLUSTER.replica("off").set("antumbra.delivery.enabled", false)) {
            TestCluster.start(Stream.of(strict, narrow, off)
                    .map(node -> node.set("antumbra.node.role", "subscriber"))
                    .toArray(TestNode[]::new));
            Http keyed = strict.http().with("Api-Key", API_KEY).with("Start-Item", root);

            Http.Reply reply = keyed.with("Origin", "https://front.example").item(page);
            assertThat(reply.ok().at("/route/path").asText()).isEqualTo("/settings/page");
            assertThat(reply.ok().at("/properties/body/tag").asText()).isEqualTo("#root");
            assertThat(reply.ok().at("/properties/next").isNull()).isTrue();
            assertThat(reply.header("Cache-Control")).isEqualTo("private");
            assertThat(reply.header("Access-Control-Allow-Origin")).isEqualTo("https://front.example");
            assertThat(reply.header("Vary")).contains("Origin");
            assertThat(strict.http()
                            .with("Origin", "https://front.example")
                            .with("Access-Control-Request-Method", "GET")
                            .with("Access-Control-Request-Headers", "api-key")
                            .send("OPTIONS", "/api/v1/search", null)
                            .header("Access-Control-Allow-Headers"))
                    .isEqualTo("api-key");
            assertThat(keyed.with("Origin", "https://other.example").item(page).header("Access-Control-Allow-Origin"))
                    .isNull();
            assertThat(keyed.item(settings).status()).isEqualTo(404);
            assertThat(keyed.content("").each("/name")).containsExactly("Page");
            assertThat(keyed.search(secret).each("/name")).isEmpty();
            assertThat(strict.http().with("Start-Item", root).item(page).status())
                    .isEqualTo(401);
            assertThat(strict.http().search("page").status()).isEqualTo(401);

            assertThat(narrow.http().content("").each("/name")).containsExactly("Settings");
            assertThat(off.http().item(page).status()).isEqualTo(401);
        }
    }
}
