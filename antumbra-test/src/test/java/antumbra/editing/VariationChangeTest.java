package antumbra.editing;

import static antumbra.harness.SharedCluster.EDITOR;
import static antumbra.harness.SharedCluster.site;
import static antumbra.harness.SharedCluster.unique;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import antumbra.harness.SharedCluster;
import antumbra.test.Editor;
import antumbra.test.Http;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;

/** What becomes of a page's languages and values when its type changes under it. */
class VariationChangeTest {
    private final String type = EDITOR.type("title:TextBox", "rows:BlockList");
    private final UUID page = EDITOR.page(type, null, unique("Page"), "{'title':'live'}");

    @Test
    void publishingOneLanguageLeavesTextFromBeforeTheTypeVariedAsItWas() {
        EDITOR.save(page, "{'title':'secret'}");
        vary(true);
        EDITOR.translate(page, "sv-SE", unique("Sida"), "{'title':'svensk'}");
        EDITOR.act(page, "publish", "{'cultures':['sv-SE']}");

        assertThat(title("en-US")).isEqualTo("live");
        assertThat(title("sv-SE")).isEqualTo("svensk");
    }

    @Test
    void aNewDefaultLanguageDoesNotTakeOverTextFromBeforeTheTypeVaried() {
        vary(true);
        EDITOR.api()
                .put("/api/v1/languages/sv-SE", "{'isDefault':true,'fallback':'en-US'}")
                .ok();
        try {
            assertThat(title("en-US")).isEqualTo("live");
            assertThat(site().with("Accept-Language", "sv-SE").item(page).status())
                    .isEqualTo(404);
            assertThat(EDITOR.read(page).get("state").asText()).isEqualTo("published");
        } finally {
            EDITOR.api().put("/api/v1/languages/en-US", "{'isDefault':true}").ok();
        }
    }

    @Test
    void aLanguageThatWasNeverPublishedDoesNotGoLiveWhileTheTypeDoesNotVary() {
        vary(true);
        EDITOR.translate(page, "sv-SE", unique("Sida"), "{'title':'hemlig'}");
        vary(false);
        EDITOR.saveAndPublish(page, "{'title':'newer'}");
        vary(true);

        assertThat(title("en-US")).isEqualTo("newer");
        assertThat(site().with("Accept-Language", "sv-SE").item(page).status()).isEqualTo(404);
    }

    @Test
    void aPropertyRenamedToARemovedOnesAliasKeepsItsOwnValue() {
        EDITOR.changeType(
                        type,
                        changed -> changed.withArray("properties")
                                .add(Http.json("{'alias':'titleNew','editor':'Umbraco.TextBox'}")))
                .ok();
        EDITOR.saveAndPublish(page, "{'titleNew':'successor'}");
        EDITOR.changeType(type, changed -> changed.withArray("properties").remove(0))
                .ok();
        EDITOR.changeType(type, changed -> ((ObjectNode) changed.at("/properties/1")).put("alias", "title"))
                .ok();

        assertThat(title("en-US")).isEqualTo("successor");
    }

    @Test
    void aSegmentsValueIsNotServedOnceTheTypeStopsVaryingBySegment() {
        EDITOR.changeType(
                        type,
                        changed -> ((ObjectNode)
                                        changed.put("variesBySegment", true).at("/properties/0"))
                                .put("variesBySegment", true))
                .ok();
        EDITOR.api()
                .patch(Editor.DOCUMENTS + page, "{'segment':'members','values':{'title':'theirs'}}")
                .ok();
        EDITOR.publish(page);
        EDITOR.changeType(type, changed -> changed.put("variesBySegment", false))
                .ok();

        assertThat(site().with("Accept-Segment", "members")
                        .item(page)
                        .ok()
                        .at("/properties/title")
                        .asText())
                .isEqualTo("live");
    }

    @Test
    void anInvalidLanguageOnScheduleDoesNotStopAValidOne() {
        vary(true);
        EDITOR.changeType(type, changed -> ((ObjectNode) changed.at("/properties/0")).put("mandatory", true))
                .ok();
        EDITOR.save(page, "{'title':'on time'}");
        EDITOR.translate(page, "sv-SE", unique("Sida"), "{}");
        for (String culture : List.of("en-US", "sv-SE")) {
            EDITOR.api()
                    .put(
                            Editor.DOCUMENTS + page + "/schedule",
                            "{'culture':'%s','publishAt':'2092-01-01T00:00Z'}",
                            culture)
                    .ok();
        }
        SharedCluster.CLUSTER.execute("update document_schedule set due_at = now() where due_at = '2092-01-01T00:00Z'");

        await().until(() -> title("en-US").equals("on time"));
        assertThat(EDITOR.api().get(Editor.DOCUMENTS + page + "/schedule").each("/culture"))
                .containsExactly("sv-SE");
    }

    private void vary(boolean varies) {
        EDITOR.changeType(
                        type,
                        changed -> ((ObjectNode)
                                        changed.put("variesByCulture", varies).at("/properties/0"))
                                .put("variesByCulture", true))
                .ok();
    }

    private String title(String culture) {
        return site().with("Accept-Language", culture)
                .item(page)
                .ok()
                .at("/properties/title")
                .asText();
    }
}
