package antumbra.feeds;

import static antumbra.feeds.FeedSite.BLOCKS;
import static antumbra.feeds.FeedSite.http;
import static antumbra.feeds.FeedSite.merger;
import static antumbra.feeds.FeedSite.page;
import static antumbra.feeds.FeedSite.set;
import static antumbra.feeds.FeedSite.typed;
import static antumbra.harness.Blocks.list;
import static antumbra.harness.SharedCluster.EDITOR;
import static antumbra.harness.SharedCluster.REPLICAS;
import static antumbra.harness.SharedCluster.unique;
import static org.assertj.core.api.Assertions.assertThat;

import antumbra.harness.SharedCluster;
import antumbra.test.Http;
import antumbra.test.TestNode;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SettingsTest {
    private final FeedSite paper = new FeedSite();
    private final UUID section = page(paper.root, "Section", "{}");
    private final UUID story = page(section, "Story", "{}");

    @Test
    void sourcesAndMergerAreEachFoundOnTheBlockThePageAnAncestorOrTheSettingsNode() {
        set(paper.settings, "feedFirst", typed("Site 1"), typed("Site 2"));
        assertThat(described(story)).isEqualTo("first [Site 1] settingsNode settingsNode");

        set(paper.root, null, typed("Root"));
        set(section, null, typed("Section 1"), typed("Section 2"));
        assertThat(described(story)).isEqualTo("first [Section 1] ancestor settingsNode");
        assertThat(paper.feed(story).ok().at("/settings/sources/page").asText()).isEqualTo(section.toString());

        set(story, "feedConcatenate");
        assertThat(described(story)).isEqualTo("concatenate [Section 1, Section 2] ancestor page");
        assertThat(paper.feed("/section/story").each("/source")).containsExactly("Section 1", "Section 2");

        JsonNode own = BLOCKS.of("feedBlock", "{'heading':'A','sources':%s}", list(typed("Own 1"), typed("Own 2")));
        JsonNode fewer = BLOCKS.of(
                "feedBlock",
                "{'heading':'B','feedName':'Related','sources':%s,'merger':%s}",
                list(),
                merger("feedFirst"));
        EDITOR.saveAndPublish(story, "{'rows':%s}", list(own, fewer));
        assertThat(described(story + "&block=" + own.get("key").asText()))
                .isEqualTo("concatenate [Own 1, Own 2] block page");
        assertThat(described(story + "&block=" + fewer.get("key").asText()))
                .isEqualTo("first [Section 1] ancestor block");
        assertThat(paper.visitor()
                        .get("/section/story/")
                        .html()
                        .select(".feed :is(h2, h3)")
                        .eachText())
                .containsExactly("A", "Own 1", "Own 2", "B", "Section 1");
    }

    @Test
    void aPublishedChangeAltersCachedPagesOnBothReplicasAndADraftDoesNot() {
        EDITOR.saveAndPublish(story, "{'rows':%s}", list(BLOCKS.of("feedBlock", "{}")));
        for (String name : List.of("Before", "After")) {
            set(paper.settings, null, typed(name));
            long position = EDITOR.save(paper.settings, "{'relatedSources':%s}", list(typed("Draft")));
            for (TestNode replica : REPLICAS) {
                Http visitor = replica.at(position).with("Host", paper.host);
                assertThat(visitor.get("/section/story/")
                                .html()
                                .select(".feed h3")
                                .text())
                        .isEqualTo(name);
                assertThat(visitor.get("/api/v1/feeds/related?item=" + story).each("/title"))
                        .containsExactly(name);

                double rendered = replica.metric("antumbra_delivery_requests_total{outcome=\"rendered\"}");
                visitor.get("/section/story/");
                assertThat(replica.metric("antumbra_delivery_requests_total{outcome=\"rendered\"}"))
                        .isEqualTo(rendered);
            }
        }
        assertThat(paper.visitor()
                        .with("Preview", true)
                        .with("Api-Key", SharedCluster.API_KEY)
                        .get("/api/v1/feeds/related?item=" + story)
                        .each("/title"))
                .containsExactly("Draft");
    }

    @Test
    void mistakesInTheSettingsAreNamed() {
        assertThat(refusal()).contains("no sources");
        EDITOR.saveAndPublish(story, "{'rows':%s}", list(BLOCKS.of("feedBlock", "{}")));
        assertThat(paper.visitor().get("/section/story/").header("Cache-Control"))
                .isEqualTo("no-cache");
        String strange = EDITOR.typeWith("'element':true", "");
        set(story, null, BLOCKS.of(strange, "{}"), typed("Known"));
        assertThat(described(story)).isEqualTo("concatenate [Known] page default");
        assertThat(paper.feed(story).ok().get("warnings").toString()).contains(strange + "' was skipped");
        set(story, strange, typed("Known"));
        assertThat(refusal()).contains("The merger '" + strange + "' is unknown");

        set(story, null, typed("Known"));
        EDITOR.act(paper.settings, "unpublish", "{}");
        assertThat(refusal()).contains("relatedMerger", "settings node is not published");
        EDITOR.act(paper.settings, "trash", "{}");
        assertThat(refusal()).contains("settings node is missing: it was deleted");
        EDITOR.saveAndPublish(paper.root, "{'siteSettings':null}");
        assertThat(refusal()).contains("settings node is missing", "picks one in siteSettings");
        set(story, "feedFirst", typed("Known"));
        assertThat(paper.titles(story)).containsExactly("Known");
    }

    @Test
    void badRequestsAreNamed() {
        Map.of(
                        "nosuch?item=" + story,
                        404,
                        "related",
                        400,
                        "related?item=" + UUID.randomUUID(),
                        404,
                        "related?item=" + story + "&block=x",
                        400,
                        "related?item=" + story + "&block=" + story,
                        404,
                        "a%20b?item=" + story,
                        400)
                .forEach((query, status) -> assertThat(
                                paper.visitor().get("/api/v1/feeds/" + query).status())
                        .as(query)
                        .isEqualTo(status));
        assertThat(EDITOR.api()
                        .post("/api/v1/feeds", "{'name':'other','documentTypes':['nosuch']}")
                        .text())
                .contains("no type 'nosuch'");
        long head = EDITOR.head();
        assertThat(EDITOR.api().post("/api/v1/feeds", "{'name':'related'}").position())
                .isEqualTo(head);
    }

    @Test
    void settingsAreNeitherDeliveredNorFound() {
        String word = unique("hidden");
        JsonNode source = http("Events", "https://calendar.example/" + word);
        set(section, "feedFirst", source);
        EDITOR.saveAndPublish(
                story, "{'rows':%s}", list(BLOCKS.of("feedBlock", "{'heading':'Shown','sources':%s}", list(source))));

        assertThat(Stream.of(
                        paper.visitor().content("?expand=properties[$all]"),
                        paper.visitor().get("/section/story/"),
                        paper.visitor().get("/section/"),
                        paper.feed(story)))
                .allSatisfy(reply -> assertThat(reply.text()).doesNotContain(word, "calendar.example"));
        assertThat(paper.visitor().item(story).text()).contains("Shown");
        assertThat(paper.visitor().get("/api/v1/search?q=" + word).each("/id")).isEmpty();
    }

    @Test
    void aQueryAndSimilarityListOnlyOtherPagesThatThePublicMaySee() {
        String words = unique("alpha") + " " + unique("beta");
        EDITOR.saveAndPublish(story, "{'topics':['Boats'],'body':'%s'}", words);
        UUID close = page(section, "Close", "{'topics':['boats','x'],'body':'%s'}", words);
        page(section, "Apart", "{'topics':['trains'],'body':'Nothing alike'}");
        page(paper.root, "Elsewhere", "{'topics':['Boats'],'body':'%s'}", words.split(" ", -1)[0]);
        EDITOR.protect(page(section, "Closed", "{'topics':['Boats'],'body':'%s'}", words), true);

        set(story, null, BLOCKS.of("feedQuery", "{'tags':['BOATS'],'sort':'name desc'}"));
        assertThat(paper.titles(story)).containsExactly("Elsewhere", "Close");
        set(story, null, BLOCKS.of("feedQuery", "{'branch':'%s','sort':'name','count':1}", section));
        assertThat(paper.feed(story).each("/route/path")).containsExactly("/section/apart/");
        set(story, null, BLOCKS.of("feedQuery", "{'types':'nosuch'}"));
        assertThat(paper.titles(story)).isEmpty();
        set(story, null, BLOCKS.of("feedQuery", "{'sort':'nosuch'}"));
        assertThat(paper.feed(story).text()).contains("its order names nothing");

        set(story, null, BLOCKS.of("feedSimilar", "{}"));
        assertThat(paper.titles(story)).containsExactly("Close", "Elsewhere");
        EDITOR.act(close, "unpublish", "{}");
        assertThat(paper.feed(story).each("/url")).containsExactly("/elsewhere/");
    }

    private String refusal() {
        Http.Reply reply = paper.feed(story);
        assertThat(reply.status()).as(reply::text).isEqualTo(409);
        return reply.json().get("detail").asText();
    }

    private String described(Object item) {
        JsonNode feed = paper.feed(item).ok();
        return String.join(
                " ",
                feed.get("strategy").asText(),
                feed.get("sources").valueStream().map(JsonNode::asText).toList().toString(),
                feed.at("/settings/sources/from").asText(),
                feed.at("/settings/merger/from").asText());
    }
}
