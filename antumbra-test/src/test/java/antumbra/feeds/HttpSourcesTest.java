package antumbra.feeds;

import static antumbra.feeds.FeedSite.BLOCKS;
import static antumbra.feeds.FeedSite.http;
import static antumbra.feeds.FeedSite.page;
import static antumbra.feeds.FeedSite.set;
import static antumbra.feeds.FeedSite.typed;
import static antumbra.harness.Blocks.list;
import static antumbra.harness.SharedCluster.EDITOR;
import static antumbra.harness.SharedCluster.REMOTE_PORTS;
import static antumbra.harness.SharedCluster.REPLICAS;
import static antumbra.harness.SharedCluster.SECRET;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import antumbra.harness.Machine;
import antumbra.harness.Remote;
import antumbra.test.Http;
import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class HttpSourcesTest {
    private static final byte[] ONE = "[{\"title\":\"Remote\"}]".getBytes(UTF_8);

    private final Remote remote = new Remote(REMOTE_PORTS.get(0));
    private final FeedSite paper = new FeedSite();
    private final UUID story = page(paper.root, "Story", "{'rows':%s}", list(BLOCKS.of("feedBlock", "{}")));

    @AfterEach
    void stop() {
        remote.close();
    }

    @Test
    void whenTheRemoteStopsTheFallbackShowsAndIsNotCached() {
        set(story, "feedFallback", http("Calendar", remote.json("[{'title':'Remote'}]")), typed("Typed"));
        assertThat(shown()).containsExactly("Remote");
        assertThat(paper.visitor().get("/story/").header("Cache-Control")).isEqualTo("no-cache");

        remote.close();

        await().until(() -> shown().equals(List.of("Typed")));
        assertThat(paper.visitor().get("/story/").header("Cache-Control")).contains("no-store");
        assertThat(paper.feed(story).ok().get("sources").toString()).isEqualTo("[\"Typed\"]");
        assertThat(REPLICAS.get(0).log()).contains("'Calendar' failed: it could not be reached");
    }

    @Test
    void aFailingFeedLeavesItsPageWholeOpensTheCircuitAndRecoversWithoutAPublish() {
        AtomicInteger status = new AtomicInteger(500);
        set(
                story,
                "feedFirst",
                http("Calendar", remote.serve("", exchange -> Remote.answer(exchange, status.get(), ONE))));
        EDITOR.saveAndPublish(
                story,
                "{'rows':%s}",
                list(BLOCKS.of("feedBlock", "{}"), BLOCKS.of("feedBlock", "{'sources':%s}", list(typed("Other")))));

        assertThat(shown()).containsExactly("Other");
        await().until(() -> paper.feed(story).text().contains("it keeps failing"));
        assertThat(remote.calls).hasSize(3);

        status.set(200);
        await().until(() -> shown().equals(List.of("Remote", "Other")));
    }

    @Test
    void whenAllFailEveryCauseIsReportedButNoAddress() {
        try (Remote forbidden = new Remote(Machine.freePorts(1))) {
            String outside = forbidden.json("[]");
            set(
                    story,
                    "feedFallback",
                    http("A", outside),
                    http("B", remote.redirect("", outside)),
                    http("C", remote.serve("", exchange -> Remote.answer(exchange, 200, new byte[2 << 20]))),
                    http("D", remote.serve("", exchange -> Remote.answer(exchange, 200, "<html>".getBytes(UTF_8)))),
                    http("E", remote.redirect("", "?again")),
                    http("F", "file:///feed.json"));
            assertThat(paper.feed(story).status()).isEqualTo(502);
            assertThat(paper.feed(story).json().get("detail").asText())
                    .containsSubsequence(
                            "'A' failed: its host is not in",
                            "'B' failed: it redirected to a host that is not in",
                            "'C' failed: its answer is longer than",
                            "'D' failed: its answer is not a JSON",
                            "'E' failed: it redirected more than 3",
                            "'F' failed: its address is not")
                    .doesNotContain("127.0.0.1");
            assertThat(forbidden.calls).isEmpty();
        }
    }

    @Test
    void sourcesAndBlocksWaitTogetherAndHoldUpNoOtherPage() throws Exception {
        CountDownLatch called = new CountDownLatch(3);
        CountDownLatch released = new CountDownLatch(1);
        Supplier<JsonNode> slow = () -> http("Slow", remote.serve("", exchange -> {
            called.countDown();
            Machine.unchecked(() -> released.await(10, TimeUnit.SECONDS));
            Remote.answer(exchange, 200, ONE);
        }));
        set(story, "feedConcatenate", slow.get(), slow.get());
        EDITOR.saveAndPublish(
                story,
                "{'rows':%s}",
                list(BLOCKS.of("feedBlock", "{}"), BLOCKS.of("feedBlock", "{'sources':%s}", list(slow.get()))));
        Http visitor = paper.visitor();
        visitor.get("/");
        ExecutorService visitors = Executors.newCachedThreadPool();

        List<Future<Http.Reply>> waiting = IntStream.range(0, 12)
                .mapToObj(i -> visitors.submit(() -> visitor.get("/story/")))
                .toList();
        assertThat(called.await(10, TimeUnit.SECONDS)).isTrue();
        assertThat(visitor.get("/settings/").status()).isEqualTo(200);
        released.countDown();

        for (Future<Http.Reply> page : waiting) {
            assertThat(page.get().html().select(".feed h3").eachText()).containsExactly("Remote", "Remote", "Remote");
        }
        assertThat(remote.calls).hasSize(3);
        visitors.shutdown();
    }

    @Test
    void aBodyThatNeverEndsIsGivenUpAndTheRestIsShown() {
        set(story, "feedConcatenate", typed("Typed"), http("Stuck", remote.serve("", exchange -> {
            Remote.answer(exchange, 200, "[".getBytes(UTF_8));
            exchange.getResponseBody().flush();
            Machine.unchecked(() -> new CountDownLatch(1).await(30, TimeUnit.SECONDS));
        })));

        assertThat(shown()).containsExactly("Typed");
        assertThat(REPLICAS.get(0).log()).contains("'Stuck' failed: it did not answer within 3500 ms");
    }

    @Test
    void aSecretGoesOnlyWhereTheConfigurationSays() {
        try (Remote other = new Remote(REMOTE_PORTS.get(1))) {
            set(
                    story,
                    "feedFirst",
                    http(
                            "Events",
                            remote.redirect(
                                    "/private",
                                    remote.redirect(
                                            "/privateer",
                                            other.serve("/private", exchange -> Remote.answer(exchange, 200, ONE))))));

            assertThat(paper.titles(story)).containsExactly("Remote");
            assertThat(remote.calls).map(call -> call.endsWith(SECRET)).containsExactly(true, false);
            assertThat(other.calls).singleElement().asString().doesNotContain(SECRET);
        }
    }

    @Test
    void fieldsAreMappedInAnyEncodingAndRemoteTextStaysText() {
        byte[] body = Http.json("""
                {'data':{'Events':[
                  {'name':{'sv':'<b>Räkor</b> {page.name}'},'links':['javascript:alert(1)'],'date':'Sat, 17 May 2031 10:00:00 GMT'},
                  {'name':null},
                  {'name':{'sv':'Två'},'links':['/events/2'],'image':'beside-the-key.png','date':1936778400}]}}""").toString().getBytes(StandardCharsets.UTF_16);
        String url = remote.serve("", exchange -> Remote.answer(exchange, 200, body));
        set(
                story,
                "feedFirst",
                BLOCKS.of(
                        "feedHttp",
                        "{'url':'%s?key=1','itemsField':'data.events','titleField':'name.sv','urlField':'links[0]'}",
                        url));

        assertThat(shown()).containsExactly("<b>Räkor</b> {page.name}", "Två");
        Http.Reply feed = paper.feed(story);
        assertThat(feed.each("/url")).containsExactly("null", "http://127.0.0.1:" + REMOTE_PORTS.get(0) + "/events/2");
        assertThat(feed.each("/image")).containsOnly("null");
        assertThat(feed.each("/date")).containsOnly("2031-05-17T10:00:00Z");
    }

    private List<String> shown() {
        Http.Reply page = paper.visitor().get("/story/");
        assertThat(page.html().select("h1").text()).isEqualTo("Story");
        return page.html().select(".feed h3").eachText();
    }
}
