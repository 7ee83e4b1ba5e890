package antumbra.editors;

import static org.assertj.core.api.Assertions.assertThat;

import antumbra.model.Json;
import antumbra.schema.DataType;
import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RichTextTest {
    private static final DataType RICH_TEXT = Delivering.type("RichText", null);

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<h2 id=\"top\" class=\"lead\">Fish &amp; chips&nbsp;&lt;3</h2><p style=\"text-align: right; color: rgb(1, 2, 3);\"><em>a</em> <sub>b</sub><br></p>",
                "<table border=\"1\"><tbody><tr><td colspan=\"2\">a</td></tr></tbody></table><ol start=\"3\"><li>b</li></ol><pre><code>c\n  d</code></pre>",
                "<a href=\"mailto:desk@example.org\" target=\"_blank\" rel=\"noopener\">a</a><a href=\"/news/?a=b:c\" data-anchor=\"#x\">b</a><a href=\"#top\">c</a>",
                "<figure><img src=\"/media/a/quay.jpg?width=500\" alt=\"Quay\" width=\"500\"><figcaption>Quay</figcaption></figure>",
                "<div class=\"embed\"><iframe src=\"https://www.youtube.com/embed/x\" width=\"560\" allowfullscreen></iframe></div>"
            })
    void editorialMarkupSurvives(String markup) {
        assertThat(markup(markup)).isEqualTo(markup);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <p onclick="x()">a<script>x()</script><style>p{}</style><!-- c --></p>     | <p>a</p>
            <a href=" jav&#x0A;ascript:x()">a</a><a href="data:text/html,x">b</a>      | <a>a</a><a>b</a>
            <img src="x" onerror="x()"><img src="data:image/svg+xml;base64,x">         | <img src="x"><img>
            a<iframe src="https://www.youtube.com@example.org/"></iframe><iframe srcdoc="x"></iframe> | a
            <iframe src="//www.youtube.com/e" srcdoc="x">y</iframe>                    | <iframe src="//www.youtube.com/e"></iframe>
            <p style="position:fixed;color:red;background:url(x)">a</p>                | <p style="color:red">a</p>
            <svg onload="x()"></svg><form action="x"><input>a</form><object data="x"></object> | a
            <a href="/{localLink:$gone}" type="document">a</a>                         | <a>a</a>
            <img src="/q.jpg?w=5" data-udi="umb://media/1" data-caption="c">           | <img src="/q.jpg?w=5">
            <umb-rte-block data-content-udi="umb://element/$page"><!--x--></umb-rte-block> | <umb-rte-block data-content-id="$page"></umb-rte-block>
            """)
    void everythingElseIsTakenOutOrRewritten(String stored, String served) {
        assertThat(markup(stored)).isEqualTo(served.replace("$page", Delivering.PAGE));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<a href=\"/{localLink:$page}#top\" type=\"document\">a</a>",
                "<a href=\"/{localLink:$udi}#top\">a</a>"
            })
    void aDocumentLinkGetsItsRoute(String stored) {
        assertThat(markup(stored))
                .isEqualTo(
                        "<a href=\"/gala/#top\" data-start-item-path=\"harbour\" data-start-item-id=\"r\" data-destination-id=\""
                                + Delivering.PAGE
                                + "\" data-destination-type=\"event\" data-link-type=\"Content\">a</a>");
    }

    @Test
    void theJsonFormKeepsSpacesAndEntitiesAndDropsLayout() {
        assertThat(tree("<p><b>a</b> <i>b &amp; c</i></p>\n<!-- x -->")).isEqualTo(Delivering.json("""
                {'tag':'#root','attributes':{},'blocks':[],'elements':[{'tag':'p','attributes':{},'elements':[
                  {'tag':'b','attributes':{},'elements':[{'tag':'#text','text':'a'}]},{'tag':'#text','text':' '},
                  {'tag':'i','attributes':{},'elements':[{'tag':'#text','text':'b &amp; c'}]}]}]}"""));
    }

    @Test
    void theJsonFormRenamesDataAttributesButNeverIntoOnesThatAct() {
        JsonNode elements =
                tree("<a href=\"/{localLink:$udi}?a=1\" data-anchor=\"?a=1\" title=\"t\" data-title=\"u\" data-onclick=\"x()\" data-href=\"javascript:x()\">a</a>"
                                + "<img src=\"/q.jpg?w=5\" data-udi=\"umb://media/1\"><umb-rte-block-inline data-content-key=\"$page\"></umb-rte-block-inline>")
                        .get("elements");

        assertThat(elements.at("/0/attributes")).isEqualTo(Delivering.json("""
                {'anchor':'?a=1','title':'t','data-title':'u','data-onclick':'x()','data-href':'javascript:x()','destinationId':'$page','destinationType':'event',
                 'linkType':'Content','route':{'path':'/gala/','queryString':'?a=1','startItem':{'id':'r','path':'harbour'}}}"""));
        assertThat(elements.at("/1/attributes")).isEqualTo(Delivering.json("{'src':'/q.jpg'}"));
        assertThat(elements.at("/2/attributes")).isEqualTo(Delivering.json("{'content-id':'$page'}"));
    }

    @Test
    void endlesslyNestedMarkupStillGivesItsText() {
        assertThat(tree("<div>".repeat(5000) + "deep").toString()).contains("deep");
    }

    private static String markup(String stored) {
        return new Delivering(false)
                .deliver(RICH_TEXT, Delivering.json(Json.write(stored)))
                .get("markup")
                .asText();
    }

    private static JsonNode tree(String stored) {
        return new Delivering(true).deliver(RICH_TEXT, Delivering.json(Json.write(stored)));
    }
}
