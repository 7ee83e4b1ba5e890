package antumbra.delivery;

import static antumbra.harness.SharedCluster.EDITOR;
import static antumbra.harness.SharedCluster.site;
import static antumbra.harness.SharedCluster.unique;
import static org.assertj.core.api.Assertions.assertThat;

import antumbra.test.Http;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** {@code expand} and {@code fields}, their limits, and that cached answers follow what they were made from. */
class ExpansionTest {
    private final String row = EDITOR.typeWith(
            "'element':true",
            "{'alias':'pick','editor':'Umbraco.ContentPicker'},{'alias':'caption','editor':'Umbraco.TextBox'}");
    private final String type = EDITOR.type(
            "title:TextBox", "next:ContentPicker", "many:MultiNodeTreePicker", "rows:BlockList", "body:RichText");
    private final UUID root = EDITOR.page(type, null, unique("Site"), "{'title':'root'}");
    private final UUID section = EDITOR.page(type, root, "Section", "{}");
    private final UUID picked = EDITOR.page(type, section, "Picked", "{'title':'picked','next':'%s'}", root);
    private final UUID page = EDITOR.page(
            type,
            root,
            "Page",
            "{'title':'page','next':'%s','rows':%s,'body':'<a href=\"/{localLink:%1$s}\">a</a>'}",
            picked,
            EDITOR.block(row, "{'alias':'pick','value':'" + picked + "'},{'alias':'caption','value':'c'}"));

    @Test
    void aPickedPageIsAReferenceWithTheSameRouteAndEachBracketExpandsOneLevel() {
        ObjectNode direct = (ObjectNode) site().item(picked).ok();
        direct.without("cultures");
        direct.putObject("properties");

        assertThat(properties("").get("next")).isEqualTo(direct);
        assertThat(properties("expand=all").at("/next/properties")).isEmpty();
        assertThat(properties("expand=property:next,rows").at("/next/properties"))
                .isEmpty();
        assertThat(properties("expand=properties[Next]").at("/next/properties")).isEmpty();
        assertThat(properties("expand=$all").at("/next/properties/title").asText())
                .isEqualTo("picked");
        assertThat(properties("expand=properties[$all]").at("/next/properties/next/properties"))
                .isEmpty();
        assertThat(properties("expand=properties[next[properties[next]]]")
                        .at("/next/properties/next/properties/title")
                        .asText())
                .isEqualTo("root");
    }

    @Test
    void blocksAlwaysShowTheirPropertiesButCountAsALevel() {
        String pick = "/rows/items/0/content/properties/pick/properties";

        assertThat(properties("").at("/rows/items/0/content/contentType").asText())
                .isEqualTo(row);
        assertThat(properties("").at("/rows/items/0/settings").isNull()).isTrue();
        assertThat(properties("expand=properties[rows]").at(pick)).isEmpty();
        assertThat(properties("expand=properties[rows[properties[pick]]]")
                        .at(pick + "/title")
                        .asText())
                .isEqualTo("picked");
        assertThat(properties("expand=properties[$all[properties[$all]]]")
                        .at(pick + "/title")
                        .asText())
                .isEqualTo("picked");
    }

    @Test
    void fieldsTrimPropertiesAndNeverExpand() {
        JsonNode trimmed = properties("fields=properties[next,rows[properties[caption]],unknown]");

        assertThat(trimmed.fieldNames()).toIterable().containsExactly("next", "rows");
        assertThat(trimmed.at("/next/properties")).isEmpty();
        assertThat(trimmed.at("/rows/items/0/content/properties")).isEqualTo(Http.json("{'caption':'c'}"));
        assertThat(properties("expand=$all&fields=properties[next[properties[title]]]")
                        .at("/next/properties"))
                .isEqualTo(Http.json("{'title':'picked'}"));
    }

    @Test
    void aMalformedOrTooDeepSpecIsRefused() {
        for (String spec :
                List.of("properties[next", "properties[next]]", "[next]", "properties[]", "properties[next[]]")) {
            assertThat(get("expand=" + spec).status()).as(spec).isEqualTo(400);
        }
        assertThat(get("expand=" + nested(22)).text()).contains("at most 20 levels");
    }

    @Test
    void pickersThatPointAtEachOtherCannotBlowUpAResponse() {
        Stream.of(root, section, picked, page)
                .forEach(
                        id -> EDITOR.saveAndPublish(id, "{'many':['%s','%s','%s','%s']}", root, section, picked, page));
        long began = System.nanoTime();

        Http.Reply refused = get("expand=" + nested(18));

        assertThat(refused.status()).isEqualTo(400);
        assertThat(refused.text()).contains("at most 32 MB");
        assertThat(Duration.ofNanos(System.nanoTime() - began)).isLessThan(Duration.ofSeconds(5));
        assertThat(properties("expand=" + nested(3))
                        .at("/many/0/properties/many/2/properties/title")
                        .asText())
                .isEqualTo("picked");
    }

    @Test
    void aCachedAnswerFollowsAPickedPageALinkTargetsAncestorAndTheSchema() {
        assertThat(properties("expand=$all").at("/body/markup").asText()).contains("href=\"/section/picked/\"");

        EDITOR.saveAndPublish(picked, "{'title':'changed'}");
        assertThat(properties("expand=$all").at("/next/properties/title").asText())
                .isEqualTo("changed");

        EDITOR.rename(section, "Renamed");
        EDITOR.publish(section);
        assertThat(properties("expand=$all").at("/body/markup").asText()).contains("href=\"/renamed/picked/\"");

        EDITOR.changeType(row, element -> element.withArray("properties").remove(1))
                .ok();
        assertThat(properties("expand=$all")
                        .at("/rows/items/0/content/properties")
                        .has("caption"))
                .isFalse();

        EDITOR.act(section, "unpublish", "{}");
        assertThat(properties("expand=$all").get("next").isNull()).isTrue();
        assertThat(properties("expand=$all").at("/body/markup").asText()).isEqualTo("<a>a</a>");
    }

    private static String nested(int depth) {
        return "properties[many[".repeat(depth - 1) + "properties[many]" + "]]".repeat(depth - 1);
    }

    private Http.Reply get(String query) {
        return site().item(page + "?" + query.replace("[", "%5B").replace("]", "%5D"));
    }

    private JsonNode properties(String query) {
        return get(query).ok().get("properties");
    }
}
