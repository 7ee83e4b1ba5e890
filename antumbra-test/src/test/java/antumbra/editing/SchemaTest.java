package antumbra.editing;

import static antumbra.harness.SharedCluster.EDITOR;
import static antumbra.harness.SharedCluster.site;
import static antumbra.harness.SharedCluster.unique;
import static org.assertj.core.api.Assertions.assertThat;

import antumbra.test.Editor;
import antumbra.test.Http;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SchemaTest {
    @Test
    void aToggleThatDefaultsToOnIsTrueUntouchedAlsoInABlock() {
        String toggle = EDITOR.api()
                .post(
                        "/api/v1/data-types",
                        "{'name':'On','editor':'Umbraco.TrueFalse','configuration':{'default':true}}")
                .ok()
                .get("id")
                .asText();
        String row = EDITOR.typeWith("'element':true", "{'alias':'shown','dataType':'%s'}", toggle);
        String type = EDITOR.typeWith(
                "", "{'alias':'listed','dataType':'%s'},{'alias':'rows','editor':'Umbraco.BlockList'}", toggle);

        UUID page = EDITOR.page(type, null, unique("Page"), "{'rows':%s}", EDITOR.block(row, ""));

        assertThat(properties(page).get("listed").asBoolean()).isTrue();
        assertThat(properties(page).at("/rows/items/0/content/properties/shown").asBoolean())
                .isTrue();
        EDITOR.saveAndPublish(page, "{'listed':false}");
        EDITOR.saveAndPublish(page, "{'rows':null}");
        assertThat(properties(page).get("listed").asBoolean()).isFalse();
        assertThat(EDITOR.api().delete("/api/v1/data-types/" + toggle).status()).isEqualTo(400);
    }

    @Test
    void aSchemaChangeHidesValuesButNeverDestroysThem() {
        String word = unique("tide");
        String seo = EDITOR.typeWith(
                "'element':true,'groups':[{'alias':'seo','name':'SEO','tab':true}]",
                "{'alias':'summary','editor':'Umbraco.TextBox','group':'seo'}");
        String type = EDITOR.typeWith("'compositions':['" + seo + "']", "");
        UUID page = EDITOR.page(type, null, unique("Page"), "{'summary':'%s'}", word);
        assertThat(site().search(word).each("/id")).hasSize(1);

        EDITOR.changeType(type, changed -> changed.putArray("compositions")).ok();
        assertThat(properties(page)).isEmpty();
        assertThat(site().search(word).each("/id")).isEmpty();
        EDITOR.rename(page, unique("Saved meanwhile"));
        EDITOR.publish(page);

        EDITOR.changeType(type, changed -> changed.putArray("compositions").add(seo))
                .ok();
        EDITOR.changeType(
                        seo,
                        changed ->
                                first(changed).put("editor", "Umbraco.Integer").remove("dataType"))
                .ok();
        assertThat(properties(page)).isEqualTo(Http.json("{'summary':null}"));

        EDITOR.changeType(
                        seo,
                        changed -> first(changed)
                                .put("editor", "Umbraco.TextArea")
                                .put("alias", "teaser")
                                .remove("dataType"))
                .ok();
        assertThat(properties(page)).isEqualTo(Http.json("{'teaser':'%s'}", word));
        assertThat(site().search(word).each("/id")).hasSize(1);
        assertThat(EDITOR.changeType(
                                type,
                                changed -> changed.withArray("properties")
                                        .add(Http.json("{'alias':'summary','editor':'Umbraco.TextBox'}")))
                        .status())
                .isEqualTo(400);
    }

    @Test
    void aTypeCanStartAndStopVaryingWithoutLosingItsText() {
        String type = EDITOR.type("title:TextBox");
        UUID page = EDITOR.page(type, null, unique("Page"), "{'title':'first'}");

        EDITOR.changeType(
                        type,
                        changed -> first(changed.put("variesByCulture", true)).put("variesByCulture", true))
                .ok();
        assertThat(properties(page).get("title").asText()).isEqualTo("first");
        EDITOR.translate(page, "sv-SE", unique("Sida"), "{'title':'svenska'}");
        EDITOR.saveAndPublish(page, "{'title':'second'}");

        EDITOR.changeType(type, changed -> changed.put("variesByCulture", false))
                .ok();
        assertThat(site().with("Accept-Language", "sv-SE")
                        .item(page)
                        .ok()
                        .at("/properties/title")
                        .asText())
                .isEqualTo("second");
    }

    @Test
    void mandatoryAndPatternRulesStopAPublishButNotASave() {
        String row = EDITOR.typeWith(
                "'element':true",
                "{'alias':'code','editor':'Umbraco.TextBox','pattern':'^[A-Z]{3}$','patternMessage':'Three capitals.'}");
        String type = EDITOR.typeWith("", "{'alias':'rows','editor':'Umbraco.BlockList','mandatory':true}");
        UUID page = EDITOR.create(type, null, unique("Page"), "{'rows':{'layout':{},'contentData':[]}}");
        Supplier<Http.Reply> publish = () -> EDITOR.api().post(Editor.DOCUMENTS + page + "/publish", "{}");
        assertThat(publish.get().json().get("detail").asText()).startsWith("values.rows: a value is required.");

        EDITOR.save(page, "{'rows':%s}", EDITOR.block(row, "{'alias':'code','value':'abc'}"));
        assertThat(publish.get().json().get("detail").asText())
                .startsWith("values.rows." + row + ".code: Three capitals.");

        EDITOR.save(page, "{'rows':%s}", EDITOR.block(row, "{'alias':'code','value':'ABC'}"));
        assertThat(publish.get().status()).isEqualTo(200);
    }

    @Test
    void blocksNestTwentyDeepAndNoDeeper() {
        String row = EDITOR.typeWith(
                "'element':true",
                "{'alias':'rows','editor':'Umbraco.BlockList'},{'alias':'seats','editor':'Umbraco.Integer'}");
        String around = EDITOR.block(row, "{'alias':'rows','value':%s}");
        String twenty = Stream.iterate(EDITOR.block(row, "{'alias':'seats','value':7}"), around::formatted)
                .skip(19)
                .findFirst()
                .orElseThrow();
        UUID page = EDITOR.page(EDITOR.type("rows:BlockList"), null, unique("Page"), "{'rows':%s}", twenty);

        assertThat(properties(page)
                        .at("/rows/items/0/content/properties".repeat(20) + "/seats")
                        .asInt())
                .isEqualTo(7);
        assertThat(EDITOR.api()
                        .patch(Editor.DOCUMENTS + page, "{'values':{'rows':%s}}", around.formatted(twenty))
                        .text())
                .contains("nested at most 20 deep");
        assertThat(EDITOR.api()
                        .patch(
                                Editor.DOCUMENTS + page,
                                "{'values':{'rows':%s}}",
                                EDITOR.block(row, "{'alias':'seats','value':'many'}"))
                        .json()
                        .get("field")
                        .asText())
                .isEqualTo("values.rows." + row + ".seats");
    }

    @Test
    void onlyAllowedChildrenCanBePlaced() {
        String article = EDITOR.typeWith("'allowedAtRoot':false,'allowedChildren':[]", "");
        UUID section = EDITOR.create(
                EDITOR.typeWith("'allowedChildren':['" + article + "']", ""), null, unique("Section"), "{}");
        UUID first = EDITOR.create(article, section, "First", "{}");

        assertThat(EDITOR.api()
                        .post(
                                "/api/v1/documents",
                                "{'contentType':'%s','name':'Below','parentId':'%s'}",
                                article,
                                first)
                        .text())
                .contains("does not allow children");
        assertThat(EDITOR.api()
                        .post(Editor.DOCUMENTS + first + "/move", "{'parentId':null}")
                        .text())
                .contains("not allowed at the root");
    }

    private static ObjectNode first(ObjectNode type) {
        return (ObjectNode) type.at("/properties/0");
    }

    private static JsonNode properties(UUID page) {
        return site().item(page).ok().get("properties");
    }
}
