package antumbra.healing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import antumbra.harness.Blocks;
import antumbra.harness.Node;
import antumbra.test.Editor;
import antumbra.test.Http;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Pages and templates at and past the limits, on a replica with the default heap. */
@Tag("soak")
class HeavyContentTest extends ArticlesTest {

    @AfterEach
    void nothingRanOutOfMemory() {
        assertThat(standingReplica().log()).doesNotContain("OutOfMemoryError");
    }

    private static Http site() {
        return standingReplica().at(editor.head());
    }

    @Test
    void aTemplateThatIncludesItselfInsideALetFailsAndFreesItsThread() {
        editor.siteFile("templates/menu.html", "{#let a=page}{#include menu item=a /}{/let}");
        String menus = editor.type();
        editor.siteFile("templates/" + menus + ".html", "{#include menu /}");
        editor.page(menus, root, "Menu", "{}");
        Http site = site();

        for (int request = 0; request < 20; request++) {
            assertThat(site.get("/menu/").status()).isEqualTo(500);
        }
        assertThat(standingReplica().log()).contains("can be nested at most 250 deep");
        assertThat(site.get("/").status()).isEqualTo(200);
    }

    @Test
    void aPauseFailsNoPage() {
        publish("Blocks", Map.of("rows", blocks(60, "A block")));
        Node replica = standingReplica();
        Http site = site();
        AtomicInteger asked = new AtomicInteger();
        AtomicBoolean stop = new AtomicBoolean();
        List<CompletableFuture<List<Integer>>> readers = atOnce(6, () -> {
            List<Integer> statuses = new ArrayList<>();
            while (!stop.get()) {
                statuses.add(site.get("/blocks/?n=" + asked.incrementAndGet()).status());
            }
            return statuses;
        });
        try {
            await().until(() -> asked.get() > 20);
            replica.freeze();
            await().pollDelay(Duration.ofMillis(3500)).until(() -> true);
            replica.resume();
            int before = asked.get();
            await().until(() -> asked.get() > before + 20);
        } finally {
            stop.set(true);
        }
        readers.forEach(reader -> assertThat(reader.join()).containsOnly(200));
    }

    @Test
    void manyReadersOfALongTableShareOneRendering() {
        String rows = "<tr><td>1</td><td>2</td></tr>".repeat(235_000);
        publish("Table", Map.of("body", "<table>" + rows + "</table>"));
        Node replica = standingReplica();
        Http site = site();
        String rendered = "antumbra_delivery_requests_total{outcome=\"rendered\"}";
        double before = replica.metric(rendered);

        for (CompletableFuture<Http.Reply> reader : atOnce(4, () -> site.get("/table/"))) {
            assertThat(reader.join().status()).isEqualTo(200);
            assertThat(reader.join().text().contains(rows)).isTrue();
        }
        assertThat(replica.metric(rendered) - before).isEqualTo(1);
    }

    @Test
    void aLongTextAndTheDeepestBlocksAreServed() {
        String text = "<p>Twelve quick foxes and a dog.</p>".repeat(150_000);
        publish("Long", Map.of("body", text));
        publish("Deepest", Map.of("rows", nested(20)));
        Http site = site();

        assertThat(site.get("/long/").text().contains(text)).isTrue();
        assertThat(site.get("/deepest/").html().select(".block")).hasSize(20);
    }

    private static JsonNode nested(int levels) {
        return levels == 1
                ? blocks(1, "Innermost")
                : Blocks.list(new Blocks(editor).of(element, "{'rows':%s}", nested(levels - 1)));
    }

    /** Stores what saving refuses, as 0.1.0 did not. */
    private static void store(UUID document, String version, String valuesAsSql) {
        cluster.execute("update document_version set property_values = " + valuesAsSql + " where id = (select "
                + version + "_version_id from document where id = '" + document + "')");
    }

    private static String value(String alias, String sql) {
        return "json_build_array(json_build_object('alias', '" + alias + "', 'value', " + sql + "))";
    }

    @Test
    void whatAnEarlierVersionStoredPastTheLimitsIsSetAsideAndCanBeMended() {
        IntStream.range(0, 21).forEach(i -> editor.page(type, root, "Plain " + i, "{}"));
        UUID tangled = publish("Tangled", Map.of("body", "<p>tangled</p>"));
        editor.page(type, tangled, "Child", "{}");
        UUID huge = publish("Huge", Map.of("body", "<p>live</p>"));
        editor.save(huge, "{'body':'<p>draft</p>'}");
        UUID halved = publish("Halved", Map.of());
        UUID quoted = publish("Quoted", Map.of());
        UUID tooDeep = publish("Too deep", Map.of());
        Editor.MediaItem file = editor.addFile(null, "Notes.txt", new byte[] {'a'});
        editor.api()
                .put("/api/v1/dictionary/Essay", "{'translations':{'en-US':'short'}}")
                .ok();
        standingReplica();

        String fonts =
                IntStream.range(0, 12).mapToObj(i -> "<font size=" + i + ">").collect(Collectors.joining());
        store(
                tangled,
                "published",
                value("body", "json_build_object('markup', '<p>" + fonts + "' || repeat('<p>x', 400000))"));
        store(
                huge,
                "draft",
                "(select json_agg(json_build_object('alias', 'f' || n, 'value', repeat('x', 7 << 20))) from generate_series(1, 19) n)");
        ObjectNode block = new Blocks(editor).of(element, "{}");
        block.withArray("values").addObject().put("alias", "tags").put("value", "[\"\\ud83d\"]");
        store(halved, "published", value("rows", "'" + Blocks.list(block) + "'::json"));
        store(quoted, "published", value("notes", "repeat('>', 20000) || ' deep'"));
        store(tooDeep, "published", value("rows", "'" + nested(21) + "'::json"));
        cluster.execute("update media set definition = jsonb_set(definition::jsonb, '{values}', "
                + value("alt", "repeat('x', 18 << 20)") + "::jsonb)");
        cluster.execute(
                "update dictionary_item set definition = jsonb_set(definition::jsonb, '{translations,en-US}', to_jsonb(repeat('x', 3 << 20)))");
        cluster.execute("select recompute_fingerprints()");

        // A new index is built, as after an upgrade.
        await().atMost(Duration.ofMinutes(2))
                .until(() -> editor.cluster().at("/setAside/total").asInt() == 4);
        Node replica = standingReplica();
        assertThat(editor.cluster()
                        .at("/setAside/items")
                        .valueStream()
                        .map(item -> item.get("kind").asText() + " "
                                + item.get("name").asText() + ": "
                                + item.get("excess").asText()))
                .containsExactly(
                        "dictionary-item Essay: 3.1 MB, where the limit is 1 MB",
                        "draft Huge: 133.1 MB, where the limit is 16 MB",
                        "media Notes: 18.1 MB, where the limit is 16 MB",
                        "document Tangled: more than 24 MB as HTML, where a tag that is left open counts in every paragraph");
        assertThat(replica.metric("antumbra_items_set_aside")).isEqualTo(4);

        Http site = site();
        assertThat(site.item(tangled).status()).isEqualTo(404);
        assertThat(site.get("/tangled/").status()).isEqualTo(404);
        assertThat(site.search("tangled").each("/name")).isEmpty();
        assertThat(site.get("/tangled/child/").status()).isEqualTo(200);
        assertThat(site.item(huge).ok().at("/properties/body/markup").asText()).isEqualTo("<p>live</p>");
        assertThat(site.content("?take=100").each("/name"))
                .hasSize(27)
                .contains("Child", "Halved", "Too deep")
                .doesNotContain("Tangled");
        assertThat(site.item(tooDeep).text()).contains("nested at most 20 deep");
        assertThat(site.get(file.url()).text()).isEqualTo("a");
        assertThat(site.media("/item/" + file.id()).ok().get("name").asText()).isEqualTo("Notes");
        assertThat(site.get("/api/v1/dictionary").ok()).isEmpty();
        assertThat(site.get("/halved/").status()).isEqualTo(200);
        assertThat(site.get("/quoted/").html().select("pre").text()).endsWith(">>> deep");

        // Following such an item, and starting from the journal, come to the same.
        editor.move(tangled, quoted);
        await().until(() -> site().get("/quoted/tangled/child/").status() == 200);
        replica.kill().start().awaitReady();
        assertThat(standingReplica().rebuilds()).isZero();
        assertThat(replica.metric("antumbra_items_set_aside")).isEqualTo(4);

        assertThat(editor.read(tangled).at("/values/body/markup").asText()).contains("<font");
        editor.saveAndPublish(tangled, "{'body':'<p>mended</p>'}");
        assertThat(site().get("/quoted/tangled/").text()).contains("<p>mended</p>");
        await().until(() -> editor.cluster().at("/setAside/total").asInt() == 3);
    }
}
