package antumbra.harness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import antumbra.test.Editor;
import antumbra.test.Http;
import antumbra.test.TestCluster;
import antumbra.test.TestNode;
import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;

/** What both services do when they are built with examples/custom-site, as it is today or as a release had it. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
public abstract class ExampleSiteContract {
    protected TestCluster cluster;
    protected TestNode backoffice;
    protected TestNode replica;
    protected Editor editor;
    protected static final UUID HOME = UUID.fromString("7d156963-8a31-5202-8d45-8d4b16feb8ee");

    /** Holds both built services. */
    protected abstract Path services() throws Exception;

    @BeforeAll
    void start() throws Exception {
        cluster = new TestCluster(services());
        backoffice = cluster.backoffice("backoffice").set("antumbra.node.role", "subscriber");
        replica = cluster.replica("delivery-1");
        TestCluster.start(backoffice, replica);
        editor = backoffice.editor();
        editor.importZip(Zips.of(Zips.files(Machine.REPOSITORY.resolve("sample-site"))), "");
    }

    @AfterAll
    void stop() {
        cluster.close();
    }

    @Test
    void aVetoStopsAPublishWithItsRulesMessagesInTheComposedOrder() {
        UUID page = editor.create("page", HOME, "Draft", "{'title':'Lorem ipsum!!'}");

        Http.Reply refused = editor.api().post(Editor.DOCUMENTS + page + "/publish", "{}");

        assertThat(refused.status()).isEqualTo(409);
        assertThat(refused.json().get("detail").asText())
                .isEqualTo("One exclamation mark is enough. Take out 'lorem ipsum'.");
        assertThat(backoffice.log()).contains("admin saved " + page).doesNotContain("published " + page);
    }

    @Test
    void theReplicaThatLeadsAppliesTheSameVetoAndRaisesEachEventOnce() {
        UUID loud = editor.create("page", HOME, "Loud", "{'title':'Extra!!'}");
        UUID calm = editor.create("page", HOME, "The Calm", "{'title':'Extra'}");
        replica.at(editor.head()).item(HOME).ok();
        Instant due = Instant.now().plusSeconds(1);
        Stream.of(loud, calm)
                .forEach(page -> editor.api()
                        .put(Editor.DOCUMENTS + page + "/schedule", "{'publishAt':'%s'}", due)
                        .ok());

        await().until(() -> replica.http().item("calm").status() == 200);

        await().until(() -> editor.api()
                .get(Editor.DOCUMENTS + loud + "/schedule")
                .each("/failure")
                .equals(List.of("One exclamation mark is enough.")));
        await().until(() -> replica.log().contains("Refreshed [" + calm + "] up to " + editor.head()));
        await().untilAsserted(() -> assertThat(replica.log())
                .containsOnlyOnce("scheduler published " + calm)
                .contains("on a node that is SchedulingPublisher"));
    }

    @Test
    void itsJobRunsOnTheLeaderAndTheJobItRemovedIsGone() {
        assertThat(editor.api().get("/api/v1/jobs").each("/name"))
                .contains("daily-edition", "queue-pruning")
                .doesNotContain("version-cleanup");

        editor.api().post("/api/v1/jobs/daily-edition/run", "{}");

        await().until(() -> editor.api()
                .get("/api/v1/jobs/daily-edition/runs")
                .each("/outcome")
                .contains("succeeded"));
        assertThat(editor.api().get("/api/v1/documents?parentId=" + HOME).each("/name"))
                .anyMatch(name -> name.startsWith("Edition 2"));
        assertThat(replica.log())
                .containsSubsequence(
                        "edition: Starting", "edition: Started", "edition: Executing", "edition: Executed");
        backoffice.close();
        assertThat(backoffice.log())
                .containsSubsequence("edition: Started", "edition: Stopping", "edition: Stopped")
                .doesNotContain("edition: Executing");
        backoffice.start().awaitReady();
    }

    @Test
    void theStatusWarnsOfANodeBuiltWithoutTheExtension() {
        try (TestNode plain = cluster.replica("plain", Machine.services())
                .set("antumbra.node.role", "subscriber")
                .start()
                .awaitReady()) {
            await().untilAsserted(() -> assertThat(
                            editor.status(plain).path("warnings").toString())
                    .contains(
                            "lacks the job daily-edition",
                            "lacks the veto antumbra.example.HouseStyle",
                            "has the job version-cleanup"));
            assertThat(editor.status(replica).get("warnings")).isEmpty();
        }
    }

    @Test
    void itsPropertyEditorAndItsSelectorServeTheDeliveryApi() {
        String type = editor.typeWith("", "{'alias':'water','editor':'CustomSite.Temperature'}");
        UUID page = editor.page(type, null, "Bathing", "{'water':15}");
        Http site = replica.at(editor.head());

        assertThat(site.item(page).ok().at("/properties/water/fahrenheit").asInt())
                .isEqualTo(59);
        assertThat(editor.api()
                        .patch(Editor.DOCUMENTS + page, "{'values':{'water':'cold'}}")
                        .text())
                .contains("degrees Celsius");
        assertThat(site.content("?fetch=siblings:/news/footbridge-reopens").each("/route/path"))
                .containsExactly("/news/library-extends-its-hours/");
    }

    @Test
    void itsMigratorsConvertAnOldEditorsValuesOnImport() {
        Export export = new Export();
        UUID page = export.page(null, "Imported", "59 F");
        export.files.replaceAll((name, text) -> text.replace("Umbraco.TextArea", "OldSite.Fahrenheit"));

        assertThat(replica.at(export.into(editor))
                        .item(page)
                        .ok()
                        .at("/properties/title/celsius")
                        .asInt())
                .isEqualTo(15);
    }

    @Test
    void itsFinderAndItsFilterTakeTheirPlacesAmongTheBuiltInOnes() {
        UUID section = editor.page("section", HOME, "Sport", "{'title':'Sport'}");
        editor.page("article", section, "First", "{'title':'First'}");
        assertThat(replica.at(editor.head()).get("/sport/latest").header("Location"))
                .isEqualTo("/sport/first/");
        editor.page("article", section, "Second", "{'title':'Second'}");
        assertThat(replica.at(editor.head()).get("/sport/latest").header("Location"))
                .isEqualTo("/sport/second/");
        editor.page("article", section, "Latest", "{'title':'Latest'}");
        assertThat(replica.at(editor.head()).get("/sport/latest").status()).isEqualTo(200);

        Http.Reply refused = replica.http().with("User-Agent", "GPTBot").get("/sport/");
        assertThat(refused.status()).isEqualTo(403);
        assertThat(refused.header("X-Frame-Options")).isEqualTo("SAMEORIGIN");
    }

    @Test
    void editorsComposeItsOwnServiceAndItsLookupAddsAVisitorGroup() {
        String list = editor.api()
                .get("/api/v1/data-types")
                .ok()
                .valueStream()
                .filter(type -> type.get("name").asText().equals("Feed sources"))
                .findFirst()
                .orElseThrow()
                .get("id")
                .asText();
        String type = editor.typeWith(
                "",
                "{'alias':'price','editor':'Umbraco.Decimal'},{'alias':'paymentSourcesForSubscribers','dataType':'%s'}",
                list);
        editor.api()
                .post("/api/v1/feeds", "{'name':'payment','documentTypes':['%s']}", type)
                .ok();
        Map.of("cardPayment", "percent", "invoicePayment", "limit")
                .forEach((alias, number) -> editor.api()
                        .post(
                                "/api/v1/document-types",
                                "{'alias':'%s','element':true,'properties':[{'alias':'name','editor':'Umbraco.TextBox'},{'alias':'%s','editor':'Umbraco.Decimal'}]}",
                                alias,
                                number)
                        .ok());
        Blocks blocks = new Blocks(editor);
        UUID shop = editor.page(
                type,
                null,
                "Shop",
                "{'price':40,'paymentSources':%s,'paymentMerger':%s,'paymentSourcesForSubscribers':%s}",
                Blocks.list(
                        blocks.of("invoicePayment", "{'name':'Invoice','limit':100}"),
                        blocks.of("cardPayment", "{'name':'Card','percent':1.5}")),
                Blocks.list(blocks.of("feedConcatenate", "{}")),
                Blocks.list(blocks.of("cardPayment", "{'name':'Club card','percent':0}")));
        UUID dear = editor.page(
                type, shop, "Dear", "{'price':200,'paymentMerger':%s}", Blocks.list(blocks.of("feedFallback", "{}")));
        Http site = replica.at(editor.siteFile(
                "templates/" + type + ".html",
                "<p>{#for way in page.feed('payment').items}{way.method} {way.fee};{/for}"));

        assertThat(site.get("/shop/").html().text()).isEqualTo("Invoice 0;Card 0.60;");
        assertThat(site.with("Visitor-Group", "subscribers")
                        .get("/shop/")
                        .html()
                        .text())
                .isEqualTo("Club card 0.00;");
        JsonNode feed = site.get("/api/v1/feeds/payment?item=" + dear).ok();
        assertThat(feed.get("strategy").asText()).isEqualTo("fallback");
        assertThat(feed.get("items")).isEqualTo(Http.json("[{'method':'Card','fee':3.00}]"));
        assertThat(feed.get("warnings").toString()).contains("'Invoice' failed: it gives no credit");
    }

    @Test
    void theSampleSiteUsesEachMerger() {
        Http site = replica.at(editor.head());
        String concerts = "/culture/concerts-in-the-net-loft";
        List<String> blocks = site.item(concerts.substring(1))
                .ok()
                .at("/properties/extras/items")
                .valueStream()
                .filter(block -> block.at("/content/contentType").asText().equals("feedBlock"))
                .map(block -> concerts + "&block=" + block.at("/content/id").asText())
                .toList();

        assertThat(List.of(
                        "/news/footbridge-reopens", "/harbor/ferry-adds-a-late-crossing", blocks.get(0), blocks.get(1)))
                .map(item -> site.get("/api/v1/feeds/related?item=" + item).ok())
                .allSatisfy(feed -> assertThat(feed.get("items")).isNotEmpty())
                .map(feed -> feed.get("strategy").asText() + " "
                        + feed.at("/settings/sources/from").asText())
                .containsExactly("first settingsNode", "concatenate ancestor", "fallback block", "first block");
        assertThat(site.get(concerts).html().select(".feed > h2").eachText())
                .containsExactly("Coming up", "More on our heritage", "Read next");
        assertThat(editor.api()
                        .post("/api/v1/feeds", "{'name':'related','documentTypes':['article']}")
                        .ok()
                        .get("composition")
                        .asText())
                .isEqualTo("relatedFeed");
    }
}
