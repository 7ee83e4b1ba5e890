package antumbra.delivery;

import static antumbra.harness.SharedCluster.EDITOR;
import static antumbra.harness.SharedCluster.site;
import static antumbra.harness.SharedCluster.unique;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import antumbra.test.Editor;
import antumbra.test.Http;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class LanguagesTest {
    private final String type = EDITOR.typeWith("'variesByCulture':true,'variesBySegment':true", """
            {'alias':'title','editor':'Umbraco.TextBox','variesByCulture':true,'variesBySegment':true},
            {'alias':'seats','editor':'Umbraco.Integer'},{'alias':'rows','editor':'Umbraco.BlockList'}""");
    private final UUID root = EDITOR.create(type, null, unique("Site"), "{}");
    private final UUID page = EDITOR.create(type, root, "About", "{'title':'Boats','seats':4}");

    LanguagesTest() {
        EDITOR.translate(root, "sv-SE", unique("Sajt"), "{}");
        EDITOR.translate(page, "SV-se", "Om oss", "{'title':'Båtarna'}");
        EDITOR.publishBranch(root);
    }

    @Test
    void eachLanguageGetsItsOwnAnswerOneAfterTheOther() {
        for (int round = 0; round < 2; round++) {
            assertThat(in("sv-se").item(page).ok().at("/properties/title").asText())
                    .isEqualTo("Båtarna");
            for (String absent : List.of("en-US", "*", "sv-SE,sv;q=0.9")) {
                assertThat(in(absent).item(page).ok().at("/properties/title").asText())
                        .isEqualTo("Boats");
            }
        }
        assertThat(in("sv-SE").item("om-oss").ok().at("/cultures/en-US/path").asText())
                .isEqualTo("/about/");
        assertThat(in("sv-SE").item("about").status()).isEqualTo(404);
        assertThat(in("fi").item(page).status()).isEqualTo(404);
    }

    @Test
    void languagesArePublishedAndWithdrawnOneAtATimeAndNeverFallBack() {
        EDITOR.save(page, "{'title':'Ships','seats':5}");
        EDITOR.translate(page, "sv-SE", "Om oss", "{'title':null}");

        EDITOR.act(page, "publish", "{'cultures':['sv-SE']}");
        assertThat(in("sv-SE").item(page).ok().get("properties"))
                .isEqualTo(Http.json("{'title':null,'seats':5,'rows':null}"));
        assertThat(in("en-US").item(page).ok().at("/properties/title").asText()).isEqualTo("Boats");

        EDITOR.act(page, "unpublish", "{'cultures':['sv-SE']}");
        assertThat(in("sv-SE").content("").each("/name")).isEmpty();
        assertThat(in("en-US").item(page).ok().get("cultures").fieldNames())
                .toIterable()
                .containsExactly("en-US");

        EDITOR.api()
                .put(Editor.DOCUMENTS + page + "/schedule", "{'culture':'sv-SE','publishAt':'%s'}", Instant.now())
                .ok();
        await().until(() -> in("sv-SE").item(page).status() == 200);
        assertThat(in("en-US").item(page).ok().at("/properties/title").asText()).isEqualTo("Boats");
    }

    @Test
    void aDraftInsideASharedBlockDoesNotGoLiveWithAnotherLanguage() {
        String row = EDITOR.typeWith(
                "'element':true,'variesByCulture':true",
                "{'alias':'text','editor':'Umbraco.TextBox','variesByCulture':true}");
        String rows = "{'rows':"
                + EDITOR.block(
                        row,
                        "{'alias':'text','culture':'en-US','value':'%s'},{'alias':'text','culture':'sv-SE','value':'%s'}")
                + "}";
        String text = "/properties/sections/items/0/content/properties/text";
        EDITOR.saveAndPublish(page, rows, "old", "gammal");
        EDITOR.changeType(type, changed -> ((ObjectNode) changed.at("/properties/2")).put("alias", "sections"))
                .ok();
        EDITOR.save(page, rows.replace("{'rows'", "{'sections'"), "new", "hemlig");

        EDITOR.act(page, "publish", "{'cultures':['en-US']}");
        assertThat(in("en-US").item(page).ok().at(text).asText()).isEqualTo("new");
        assertThat(in("sv-SE").item(page).ok().at(text).asText()).isEqualTo("gammal");

        EDITOR.act(page, "publish", "{'cultures':['sv-SE']}");
        assertThat(in("sv-SE").item(page).ok().at(text).asText()).isEqualTo("hemlig");
        assertThat(EDITOR.read(page).get("state").asText()).isEqualTo("published");
    }

    @Test
    void aDomainGivesTheLanguageAndItsPathPrefix() {
        String host = unique("site") + ".example";
        EDITOR.bind(root, "{'name':'%1$s'},{'name':'%1$s/sv','culture':'sv-SE'}", host);

        assertThat(site().with("Host", host)
                        .item("sv/om-oss")
                        .ok()
                        .at("/route/path")
                        .asText())
                .isEqualTo("/sv/om-oss/");
        assertThat(site(root).item("sv/om-oss").ok().get("name").asText()).isEqualTo("Om oss");
        assertThat(site(root).content("?fetch=children:/sv/").each("/name")).containsExactly("Om oss");
        assertThat(in("en-US")
                        .with("Host", host)
                        .item("sv/about")
                        .ok()
                        .get("name")
                        .asText())
                .isEqualTo("About");
        assertThat(site().with("Host", host)
                        .item("about")
                        .ok()
                        .at("/cultures/sv-SE/path")
                        .asText())
                .isEqualTo("/sv/om-oss/");
        EDITOR.delete(root);
    }

    @Test
    void aDomainThatIsOnlyAPathAppliesOnAHostThatHasItsOwn() {
        String host = unique("site") + ".example";
        String prefix = unique("sv");
        EDITOR.bind(root, "{'name':'%s'},{'name':'/%s','culture':'sv-SE'}", host, prefix);

        assertThat(site().with("Host", host)
                        .item(prefix + "/om-oss")
                        .ok()
                        .get("name")
                        .asText())
                .isEqualTo("Om oss");
        EDITOR.delete(root);
    }

    @Test
    void aPageThatDoesNotVaryHasItsDomainsRouteInEveryLanguage() {
        String plain = EDITOR.type();
        String prefix = unique("sv");
        UUID top = EDITOR.page(plain, null, unique("Plain"), "{}");
        UUID child = EDITOR.page(plain, top, "Om oss", "{}");
        EDITOR.bind(top, "{'name':'/%s','culture':'sv-SE'}", prefix);

        assertThat(site().item(child).ok().at("/route/path").asText()).isEqualTo("/" + prefix + "/om-oss/");
        EDITOR.delete(top);
    }

    @Test
    void aSegmentSeesItsOwnValueAndEveryoneElseTheDefault() {
        EDITOR.api()
                .patch(Editor.DOCUMENTS + page, "{'segment':'members','values':{'title':'Yachts'}}")
                .ok();
        EDITOR.publish(page);

        assertThat(site().with("Accept-Segment", "members").item(page).ok().get("properties"))
                .isEqualTo(Http.json("{'title':'Yachts','seats':4,'rows':null}"));
        assertThat(site().with("Accept-Segment", "others")
                        .item(page)
                        .ok()
                        .at("/properties/title")
                        .asText())
                .isEqualTo("Boats");
    }

    @Test
    void aRemovedLanguageIsNotServedAndComesBackWhole() {
        EDITOR.api().put("/api/v1/languages/nb-NO", "{}").ok();
        List.of(root, page).forEach(id -> EDITOR.translate(id, "nb-NO", unique("Norsk"), "{'title':'Båter'}"));
        EDITOR.publishBranch(root);

        EDITOR.api().delete("/api/v1/languages/nb-NO").ok();
        assertThat(in("nb-NO").item(page).status()).isEqualTo(404);
        assertThat(site().item(page).ok().get("cultures").has("nb-NO")).isFalse();
        EDITOR.publish(page);

        EDITOR.api().put("/api/v1/languages/nb-no", "{}").ok();
        assertThat(in("nb-NO").item(page).ok().at("/properties/title").asText()).isEqualTo("Båter");
        assertThat(EDITOR.api().delete("/api/v1/languages/en-US").status()).isEqualTo(409);
    }

    @Test
    void theDictionaryIsReadInALanguageWithItsFallbacks() {
        String key = unique("Footer.");
        EDITOR.api()
                .put("/api/v1/dictionary/" + key, "{'translations':{'en-us':'Contact'}}")
                .ok();
        assertThat(in("sv-SE").get("/api/v1/dictionary").ok().get(key).asText()).isEqualTo("Contact");

        EDITOR.api()
                .put("/api/v1/dictionary/" + key, "{'translations':{'en-US':'Contact','sv-SE':'Kontakt'}}")
                .ok();
        assertThat(in("sv-SE").get("/api/v1/dictionary").ok().get(key).asText()).isEqualTo("Kontakt");
        assertThat(site().get("/api/v1/dictionary/" + key.toLowerCase(Locale.ROOT))
                        .ok()
                        .get("text")
                        .asText())
                .isEqualTo("Contact");

        EDITOR.api().delete("/api/v1/dictionary/" + key).ok();
        assertThat(site().get("/api/v1/dictionary/" + key).status()).isEqualTo(404);
    }

    @Test
    void eachLanguageIsSearchedWithItsOwnStemmer() {
        assertThat(in("sv-SE").search("batar").each("/highlight")).containsExactly("<mark>Båtarna</mark>");
        assertThat(in("en-US").search("boating").each("/name")).containsExactly("About");
        assertThat(in("en-US").search("båtarna").each("/name")).isEmpty();
    }

    private Http in(String language) {
        return site(root).with("Accept-Language", language);
    }
}
