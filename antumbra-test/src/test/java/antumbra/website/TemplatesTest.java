package antumbra.website;

import static antumbra.harness.SharedCluster.EDITOR;
import static antumbra.harness.SharedCluster.REPLICAS;
import static antumbra.harness.SharedCluster.unique;
import static org.assertj.core.api.Assertions.assertThat;

import antumbra.harness.Pictures;
import antumbra.test.Editor;
import antumbra.test.Http;
import antumbra.test.TestNode;
import java.util.List;
import java.util.UUID;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TemplatesTest {
    private final TestSite gazette = new TestSite();
    private final String template = "templates/" + gazette.type + ".html";

    @Test
    void aTemplateItsLayoutAndAStylesheetAreLiveOnEveryReplicaAtTheirPosition() {
        String layout = unique("layout");
        EDITOR.siteFile(template, "{#include " + layout + "}{page.title}{/include}");
        EDITOR.saveAndPublish(gazette.root, "{'title':'<i>Fish & chips</i>'}");
        for (String tag : List.of("h1", "h2")) {
            EDITOR.siteFile("templates/" + layout + ".html", "<%1$s>{#insert /}</%1$s>".formatted(tag));
            long position = EDITOR.siteFile("stylesheets/" + layout + ".css", tag + "{}");
            for (TestNode replica : REPLICAS) {
                Http visitor = replica.at(position).with("Host", gazette.host);
                assertThat(visitor.get("/").html().select(tag).text()).isEqualTo("<i>Fish & chips</i>");
                assertThat(visitor.get("/css/" + layout + ".css").text()).isEqualTo(tag + "{}");
            }
        }
        EDITOR.api().delete("/api/v1/files/" + template).ok();
        assertThat(gazette.get("/").html().select(".masthead")).hasSize(1);
    }

    @Test
    void oneThatDoesNotParseIsRefusedAndOneThatFailsHarmsOnlyItsPages() {
        long head = EDITOR.siteFile(template, "good");
        Http.Reply refused = EDITOR.offerSiteFile(template, "<p>\n\n{#for x in page.children}{/if}");
        assertThat(refused.status()).isEqualTo(400);
        assertThat(refused.json().get("detail").asText()).startsWith("text: line 3: ");
        assertThat(EDITOR.head()).isEqualTo(head);

        EDITOR.siteFile(template, "{#for i in 2000000000}x{/for}");
        Http.Reply failed = gazette.get("/");
        assertThat(failed.status()).isEqualTo(500);
        assertThat(failed.header("Cache-Control")).contains("no-store");
        assertThat(failed.text()).doesNotContain("loop");
        assertThat(gazette.get(EDITOR.api()
                                .post("/api/v1/preview-links", "{'documentId':'%s'}", gazette.root)
                                .ok()
                                .get("path")
                                .asText())
                        .text())
                .contains("A loop can count to at most");
        assertThat(new TestSite().get("/").status()).isEqualTo(200);
    }

    @Test
    void reachesTheTreePickersBlocksCropsTheDictionaryAndSearch() {
        String quote = EDITOR.typeWith("'element':true", "{'alias':'words','editor':'Umbraco.TextBox'}");
        String type = EDITOR.type(
                "pick:ContentPicker",
                "photo:MediaPicker3",
                "rows:BlockList",
                "notes:MarkdownEditor",
                "day:DateTime",
                "links:MultiUrlPicker");
        UUID picked = gazette.page("Quokka", "{}");
        Editor.MediaItem photo = EDITOR.addFile(null, "on the quay.png", Pictures.of("png", 400, 200));
        EDITOR.api()
                .put(
                        photo.route() + "/framing",
                        "{'focalPoint':{'left':0,'top':0},'crops':[{'alias':'corner','width':20,'height':20,'coordinates':{'x1':0.5,'y1':0.5,'x2':0,'y2':0}}]}")
                .ok();
        EDITOR.page(
                type,
                gazette.root,
                "Story",
                "{'pick':'%1$s','photo':'%2$s','rows':%3$s,'notes':'*a* <script>x</script>','day':'2031-05-17','links':[{'udi':'%1$s','queryString':'#b'}]}",
                picked,
                photo.id(),
                EDITOR.block(quote, "{'alias':'words','value':'1 < 2'}"));
        String word = unique("word");
        EDITOR.api()
                .put("/api/v1/dictionary/" + word, "{'translations':{'en-US':'Hello'}}")
                .ok();
        EDITOR.siteFile("templates/" + type + ".html", """
                <p>{page.parent.children}|{page.pick.url}|{page.inherited('title')}|{site.text('%s')}|{page.day}|{page.links.first.url}|\
                {site.search('quokka').items.first.page.name}|{site.find('/quokka').name}|{page.class}{page.scene}{site.root.page}</p>
                <main>{page.rows}</main><aside>{page.notes}</aside><img src="{page.photo.crop('corner')}"><img src="{page.photo.crop(10, 100)}">""".formatted(word));

        Document page = gazette.get("/story/").html();
        assertThat(page.selectFirst("p").text())
                .isEqualTo("Quokka, Story|/quokka/|The Gazette|Hello|May 17, 2031|/quokka/#b|Quokka|Quokka|");
        assertThat(page.select("main .block").text()).isEqualTo("1 < 2");
        assertThat(page.select("aside p").html()).isEqualTo("<em>a</em>");
        assertThat(page.select("img").eachAttr("src"))
                .map(url -> Pictures.describe(gazette.get(url)))
                .containsExactly("20x20 YYYY", "10x100 RRBB");

        EDITOR.siteFile("partials/blocks/" + quote + ".html", "<q>{block.words}</q>");
        EDITOR.act(picked, "unpublish", "{}");
        page = gazette.get("/story/").html();
        assertThat(page.select("main").html()).isEqualTo("<q>1 &lt; 2</q>");
        assertThat(page.text()).doesNotContainIgnoringCase("quokka");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "bare text",
                "<!doctype html><!-- <head> --><html><HEAD><meta name='ROBOTS' content='all'><meta charset='utf-8'></HEAD><body><meta name=robots content=all>x",
                "<!doctype html>\r\n<title>t</title>"
            })
    void everyPageHasOneRobotsTagWhateverItsTemplate(String text) {
        EDITOR.siteFile(template, text);
        Http.Reply page = gazette.get("/");
        assertThat(page.html().select("meta[name=robots]")).hasSize(1);
        assertThat(page.html().select("head meta[name=robots]").attr("content"))
                .isEqualTo(page.header("X-Robots-Tag"))
                .isEqualTo("noai, noimageai");
        assertThat(page.text().startsWith("<!doctype")).isEqualTo(text.startsWith("<!doctype"));
    }

    @Test
    void aPackagesOwnRichTextIsShownAsSanitisedHtml() {
        String dataType = EDITOR.api()
                .post(
                        "/api/v1/data-types",
                        "{'name':'Inline','editor':'Antumbra.Raw','configuration':{'exportedEditor':'Gov.InlineRichText'}}")
                .ok()
                .get("id")
                .asText();
        EDITOR.page(
                EDITOR.typeWith("", "{'alias':'text','dataType':'%s'}", dataType),
                gazette.root,
                "Inset",
                "{'text':'<p><b>Bold</b><script>x</script></p>'}");

        assertThat(gazette.get("/inset/").html().select(".prose").html()).isEqualTo("<p><b>Bold</b></p>");
    }
}
