package antumbra.healing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import antumbra.harness.Cluster;
import antumbra.harness.Node;
import antumbra.test.Http;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Pages just within each limit. A default replica serves each while it indexes the next, and rebuilds with all of them. */
@Tag("soak")
class LargestPagesSoak extends ArticlesTest {
    /** One such character makes Java hold a whole text at two bytes each. */
    private static final String WIDE = "\u2014";

    private static final Duration PATIENCE = Duration.ofMinutes(3);

    private static String joined(int count, IntFunction<String> part) {
        return IntStream.range(0, count).mapToObj(part).collect(Collectors.joining());
    }

    private static Map<String, ?> twice(String markup) {
        return Map.of("body", WIDE + markup, "more", markup + WIDE);
    }

    private Map<String, Supplier<Map<String, ?>>> pages() {
        Map<String, Supplier<Map<String, ?>>> pages = new LinkedHashMap<>();
        String escaped = WIDE + "some text & ".repeat(680_000);
        pages.put("escaped", () -> Map.of("title", escaped, "summary", escaped));
        String open = joined(12, i -> "<font size=" + i + ">");
        pages.put("unfolding", () -> Map.of("body", "<p>" + open + ("<p>" + WIDE).repeat(85_000)));
        pages.put("words", () -> twice(joined(1_300_000, i -> Integer.toString(2_000_000 + i, 36) + " ")));
        pages.put("cells", () -> twice("<table>" + "<tr><td>1</td><td>2</td></tr>".repeat(270_000) + "</table>"));
        pages.put("image", () -> twice("<img src=\"data:image/png;base64," + "QUJD".repeat(2_050_000) + "\">"));
        pages.put(
                "blocks",
                () -> Map.of("rows", blocks(10_000, "<p>" + "A block " + WIDE + " of text.".repeat(55) + "</p>")));
        pages.put(
                "markdown",
                () -> Map.of("notes", ("A *paragraph* " + WIDE + " of text".repeat(20) + "\n\n").repeat(45_000)));
        pages.put(
                "tags",
                () -> Map.of(
                        "tags",
                        IntStream.range(0, 99_000)
                                .mapToObj(i -> "tag " + i + WIDE)
                                .toList()));
        pages.put(
                "links",
                () -> twice(("<p><a type=\"document\" href=\"/{localLink:" + root + "}\">home</a></p>").repeat(9_900)));
        return pages;
    }

    @Test
    void aDefaultReplicaFollowsServesAndRebuildsThem() {
        Node html = replica().forBenchmark();
        Node json = replica().forBenchmark().set("ANTUMBRA_DELIVERY_RICH_TEXT_AS_JSON", true);
        Cluster.start(html, json);
        AtomicReference<String> latest = new AtomicReference<>("/");
        AtomicInteger asked = new AtomicInteger();
        AtomicBoolean stop = new AtomicBoolean();
        List<CompletableFuture<Boolean>> readers = atOnce(2, () -> {
            while (!stop.get()) {
                String path = latest.get();
                assertThat(html.http()
                                .get(path + "?n=" + asked.incrementAndGet())
                                .status())
                        .as(path)
                        .isEqualTo(200);
            }
            return true;
        });
        try {
            pages().forEach((name, values) -> {
                UUID id = publish(name, values.get());
                for (Node replica : List.of(html, json)) {
                    Http site = replica.at(editor.head());
                    await().atMost(PATIENCE).until(() -> site.content("?take=0").status() == 200);
                    assertThat(site.item(id).status()).as(name).isEqualTo(200);
                }
                assertThat(html.http().get("/" + name + "/").status()).as(name).isEqualTo(200);
                assertThat(html.http().search(name).each("/name")).contains(name);
                latest.set("/" + name + "/");
            });
            editor.api()
                    .post("/api/v1/cluster/rebuild", "{'node':'%s'}", html.name())
                    .ok();
            latest.set("/escaped/");
            await().atMost(PATIENCE).until(() -> html.rebuilds("requested") == 1);
            assertThat(html.http().get("/").status())
                    .as("cards for all of them")
                    .isEqualTo(200);
        } finally {
            stop.set(true);
        }
        readers.forEach(CompletableFuture::join);
        assertThat(editor.cluster().at("/setAside/total").asInt()).isZero();
        assertThat(html.log() + json.log()).doesNotContain("OutOfMemoryError");
    }
}
