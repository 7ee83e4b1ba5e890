package antumbra.editing;

import static antumbra.harness.SharedCluster.BACKOFFICE;
import static antumbra.harness.SharedCluster.CLUSTER;
import static antumbra.harness.SharedCluster.EDITOR;
import static antumbra.harness.SharedCluster.REPLICAS;
import static antumbra.harness.SharedCluster.site;
import static antumbra.harness.SharedCluster.unique;
import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.equalTo;

import antumbra.test.Editor;
import antumbra.test.Http;
import antumbra.test.TestCluster;
import antumbra.test.TestNode;
import io.restassured.specification.RequestSpecification;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;

class PublishingTest {
    private final String type = EDITOR.type("title:TextBox");
    private final UUID root = EDITOR.page(type, null, unique("Site"), "{}");

    @Test
    void anEditIsReadAndFoundOnBothReplicasAtItsPosition() {
        UUID page = EDITOR.page(type, root, "Tides", "{'title':'Low water'}");
        String word = unique("springtide");
        RequestSpecification backoffice = given().baseUri(BACKOFFICE.url())
                .auth()
                .oauth2(TestCluster.TOKEN)
                .contentType("application/json");

        given(backoffice)
                .body(Map.of("values", Map.of("title", "High " + word)))
                .patch("/api/v1/documents/{id}", page)
                .then()
                .statusCode(200);
        int position = given(backoffice)
                .body("{}")
                .post("/api/v1/documents/{id}/publish", page)
                .then()
                .statusCode(200)
                .extract()
                .path("position");

        for (TestNode replica : REPLICAS) {
            RequestSpecification site = given().baseUri(replica.url()).header("Antumbra-Min-Position", position);
            given(site)
                    .get("/umbraco/delivery/api/v2/content/item/{id}", page)
                    .then()
                    .statusCode(200)
                    .header(
                            "Antumbra-Position",
                            Integer::parseInt,
                            org.hamcrest.Matchers.greaterThanOrEqualTo(position))
                    .body("properties.title", equalTo("High " + word));
            given(site)
                    .queryParam("q", word)
                    .get("/api/v1/search")
                    .then()
                    .statusCode(200)
                    .body("total", equalTo(1))
                    .body("items[0].id", equalTo(page.toString()))
                    .body("items[0].route.path", equalTo("/tides/"))
                    .body("items[0].highlight", equalTo("High <mark>" + word + "</mark>"));
        }
    }

    @Test
    void eightWritersAtOnceLoseNothingAndLeaveNoGap() throws Exception {
        long start = EDITOR.head();
        ExecutorService writers = Executors.newFixedThreadPool(8);
        Callable<UUID> writer = () -> {
            UUID page = EDITOR.page(type, root, "Column", "{}");
            for (int i = 1; i <= 10; i++) {
                // Refused after it has locked the page, so it rolls back.
                assertThat(EDITOR.api()
                                .patch(Editor.DOCUMENTS + page, "{'values':{'title':'lost','nothing':1}}")
                                .status())
                        .isEqualTo(400);
                EDITOR.saveAndPublish(page, "{'title':'%d'}", i);
            }
            return page;
        };
        for (Future<UUID> finished : writers.invokeAll(Collections.nCopies(8, writer))) {
            finished.get();
        }
        writers.shutdown();

        assertThat(EDITOR.head()).isEqualTo(start + 8 * 22);
        for (TestNode replica : REPLICAS) {
            Http.Reply children = replica.at(EDITOR.head()).content("?fetch=children:" + root);
            assertThat(children.each("/properties/title")).containsExactlyElementsOf(Collections.nCopies(8, "10"));
            assertThat(children.each("/name")).doesNotHaveDuplicates().contains("Column", "Column (7)");
        }
    }

    @Test
    void aDraftReachesNeitherPagesNorListingsNorSearch() {
        String secret = unique("embargo");
        UUID page = EDITOR.page(type, root, "Budget", "{'title':'Soon'}");
        UUID draft = EDITOR.create(type, root, "Scoop", "{'title':'%s'}", secret);
        EDITOR.save(page, "{'title':'%s'}", secret);
        EDITOR.rename(page, secret);

        assertThat(site().item(draft).status()).isEqualTo(404);
        assertThat(site(root).item("budget").ok().toString()).contains("Soon").doesNotContain(secret);
        assertThat(site(root).content("").each("/name")).containsExactly("Budget");
        assertThat(site().search(secret).each("/id")).isEmpty();
        assertThat(EDITOR.read(page).get("state").asText()).isEqualTo("changed");
    }

    @Test
    void unpublishingHidesABranchAndPublishingBringsItBack() {
        String word = unique("ferry");
        UUID section = EDITOR.page(type, root, "Travel", "{}");
        UUID page = EDITOR.page(type, section, "Ferries", "{'title':'%s'}", word);
        assertThat(site().search(word).each("/id")).containsExactly(page.toString());

        EDITOR.act(section, "unpublish", "{}");
        assertHidden(page, word);
        assertThat(EDITOR.api().post(Editor.DOCUMENTS + page + "/publish", "{}").status())
                .isEqualTo(409);

        EDITOR.publish(section);
        assertThat(site(root).item("travel/ferries").ok().get("id").asText()).isEqualTo(page.toString());
    }

    @Test
    void aWholeBranchIsQueryableAtOnePosition() {
        UUID section = EDITOR.create(type, root, "Election", "{}");
        UUID ward = EDITOR.create(type, section, "North", "{}");
        EDITOR.create(type, ward, "Results", "{}");
        long before = EDITOR.head();

        long position = EDITOR.publishBranch(section);

        assertThat(position).isEqualTo(before + 1);
        assertThat(REPLICAS.get(1)
                        .at(position)
                        .content("?fetch=descendants:" + root)
                        .each("/route/path"))
                .containsExactly("/election/", "/election/north/", "/election/north/results/");
    }

    @Test
    void aBranchPublishCanLeaveUnpublishedPagesAlone() {
        UUID live = EDITOR.page(type, root, "Live", "{'title':'old'}");
        EDITOR.create(type, root, "Unfinished", "{}");
        EDITOR.save(live, "{'title':'new'}");

        EDITOR.act(root, "publish", "{'descendants':true,'includeUnpublished':false}");

        assertThat(site(root).content("").each("/properties/title")).containsExactly("new");
    }

    @Test
    void movingAndRenamingChangeTheRoutesOfCachedDescendants() {
        UUID news = EDITOR.page(type, root, "News", "{}");
        UUID sport = EDITOR.page(type, root, "Sport", "{}");
        UUID report = EDITOR.page(type, sport, "Regatta", "{}");
        assertThat(site().item(report).ok().at("/route/path").asText()).isEqualTo("/sport/regatta/");

        EDITOR.move(sport, news);
        assertThat(site().item(report).ok().at("/route/path").asText()).isEqualTo("/news/sport/regatta/");

        EDITOR.rename(news, "Latest");
        long position = EDITOR.publish(news);
        assertThat(site().item(report).ok().at("/route/path").asText()).isEqualTo("/latest/sport/regatta/");
        assertThat(Http.json(CLUSTER.query(
                                        "select details from queue_instruction where position = ? and kind = 'document'",
                                        position)
                                .get(0))
                        .at("/cultures/0"))
                .isEqualTo(Http.json(
                        "{'culture':null,'oldPath':'/news/','newPath':'/latest/','wasPublic':true,'isPublic':true}"));
    }

    @Test
    void aTrashedBranchComesBackInItsPlaceButNotLive() {
        String word = unique("harbour");
        UUID section = EDITOR.page(type, root, "First", "{}");
        UUID page = EDITOR.page(type, section, "Quay", "{'title':'%s'}", word);
        EDITOR.page(type, root, "Second", "{}");

        EDITOR.act(section, "trash", "{}");
        assertHidden(page, word);
        assertThat(EDITOR.read(page).get("state").asText()).isEqualTo("trashed");
        assertThat(EDITOR.api().get("/api/v1/trash").each("/id")).contains(section.toString());

        EDITOR.act(section, "restore", "{}");
        assertHidden(page, word);

        EDITOR.publish(section);
        assertThat(site(root).content("").each("/name")).containsExactly("First", "Quay", "Second");
    }

    @Test
    void deletingTakesTheBranchAndItsVersions() {
        String word = unique("gone");
        UUID section = EDITOR.page(type, root, "Old", "{}");
        UUID page = EDITOR.page(type, section, "Older", "{'title':'%s'}", word);

        EDITOR.delete(section);

        assertHidden(page, word);
        assertThat(EDITOR.api().get(Editor.DOCUMENTS + page).status()).isEqualTo(404);
        assertThat(CLUSTER.query("select id from document_version where document_id in (?, ?)", section, page))
                .isEmpty();
    }

    @Test
    void twoMovesAtOnceCannotFormACycle() throws Exception {
        UUID a = EDITOR.page(type, root, "A", "{}");
        UUID b = EDITOR.page(type, root, "B", "{}");
        for (int round = 0; round < 20; round++) {
            CompletableFuture<Integer> other = CompletableFuture.supplyAsync(() -> EDITOR.api()
                    .post(Editor.DOCUMENTS + a + "/move", "{'parentId':'%s'}", b)
                    .status());
            int own = EDITOR.api()
                    .post(Editor.DOCUMENTS + b + "/move", "{'parentId':'%s'}", a)
                    .status();
            assertThat(List.of(own, other.get())).containsExactlyInAnyOrder(200, 400);
            EDITOR.move(a, root);
            EDITOR.move(b, root);
        }
    }

    @Test
    void aReadWaitsForItsPositionAndGivesUpAfterFiveSeconds() throws Exception {
        long next = EDITOR.head() + 2;
        CompletableFuture<Http.Reply> waiting =
                CompletableFuture.supplyAsync(() -> REPLICAS.get(0).http().item(root + "?minPosition=" + next));
        EDITOR.saveAndPublish(root, "{'title':'arrived'}");
        assertThat(waiting.get().ok().at("/properties/title").asText()).isEqualTo("arrived");

        long began = System.nanoTime();
        Http.Reply refused = REPLICAS.get(0).at(next + 1_000_000).item(root);
        assertThat(refused.status()).isEqualTo(503);
        assertThat(refused.header("Retry-After")).isEqualTo("1");
        assertThat(Duration.ofNanos(System.nanoTime() - began))
                .isBetween(Duration.ofMillis(4900), Duration.ofSeconds(15));
    }

    @Test
    void theManagementPortShowsPositionLagAndApplyTime() {
        long position = EDITOR.publish(root);
        TestNode replica = REPLICAS.get(0);
        replica.at(position).item(root).ok();

        assertThat(replica.metric("antumbra_replica_position")).isGreaterThanOrEqualTo(position);
        assertThat(replica.metric("antumbra_replica_lag")).isZero();
        assertThat(replica.metric("antumbra_replica_apply_seconds_count")).isPositive();
        assertThat(replica.management().get("/q/health/live").status()).isEqualTo(200);
        assertThat(replica.http().get("/q/metrics").status()).isEqualTo(404);
        assertThat(BACKOFFICE.http().get("/q/metrics").status()).isEqualTo(404);
    }

    private void assertHidden(UUID page, String word) {
        for (TestNode replica : REPLICAS) {
            Http site = replica.at(EDITOR.head());
            assertThat(site.item(page).status()).isEqualTo(404);
            assertThat(site.content("?take=10000").each("/id")).doesNotContain(page.toString());
            assertThat(site.search(word).each("/id")).isEmpty();
        }
    }
}
