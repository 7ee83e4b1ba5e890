package antumbra.extending;

import static antumbra.harness.Refusals.assertProblem;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import antumbra.harness.ExampleSiteContract;
import antumbra.harness.Machine;
import antumbra.test.Http;
import antumbra.test.TestNode;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

/** Today's example, with the routes that the release's did not have. */
class CustomSiteTest extends ExampleSiteContract {
    @Override
    protected Path services() {
        return Machine.REPOSITORY.resolve("examples/custom-site/target");
    }

    @Test
    void aReplicaTakesAPostAndAnEditorPublishesItThroughTheBackoffice() {
        UUID topic = topic("Harbour fees");
        JsonNode sent = replica.at(editor.head())
                .post("/letters", "{'about':'/harbour-fees','title':' Too high '}")
                .ok();
        String letter = sent.get("id").asText();
        assertThat(titles(replica.at(sent.get("position").asLong()), topic)).isEmpty();

        long position = token("editor", null)
                .post("/letters/" + letter + "/accept", "{}")
                .position();

        Http.Reply letters = replica.at(position).get("/letters?about=/harbour-fees/");
        assertThat(letters.ok().get("titles")).isEqualTo(Http.json("['Too high']"));
        assertThat(letters.position())
                .isGreaterThanOrEqualTo(position)
                .isEqualTo(letters.ok().get("position").asLong());
        assertThat(editor.api().get("/api/v1/audit?subject=" + letter).each("/actor"))
                .hasSize(3)
                .endsWith("extension:letters")
                .filteredOn(actor -> actor.startsWith("token:editor"))
                .hasSize(2);
    }

    @Test
    void aRouteWaitsForTheRequestsPositionWithItsBody() {
        UUID topic = topic("Ferry times");
        long next = editor.head() + 1;
        CompletableFuture<Http.Reply> sent = CompletableFuture.supplyAsync(
                () -> replica.at(next).post("/letters", "{'about':'%s','title':'Late'}", topic));
        await().until(() -> replica.metric("antumbra_delivery_waiting") == 1);

        editor.rename(topic, "Ferries");

        assertThat(editor.read(UUID.fromString(sent.join().ok().get("id").asText()))
                        .at("/values/title")
                        .asText())
                .isEqualTo("Late");
    }

    @Test
    void bothServicesReadTheSameSiteAndHideTheSamePages() {
        UUID topic = topic("Quay works");
        editor.page("page", topic, "Open", "{'title':'Open'}");
        editor.create("page", topic, "Draft", "{'title':'Draft'}");
        UUID closed = editor.page("page", topic, "Closed", "{'title':'Closed'}");
        editor.protect(closed, true);

        for (Http site : List.of(replica.at(editor.head()), editor.api())) {
            assertThat(titles(site, "/Quay-Works")).containsExactly("Open");
            assertThat(titles(site, topic)).containsExactly("Open");
            assertThat(titles(site, "/quay-works/open/")).isEmpty();
            assertThat(site.get("/letters").ok().get("titles")).isNotEmpty();
            assertProblem(site.get("/letters?about=" + closed), 404, "not-found");
            assertProblem(site.get("/letters?about=/quay-works/draft"), 404, "not-found");
        }
    }

    @Test
    void theContentServiceActsWithTheCallersGroupAndBranch() {
        UUID topic = topic("Parking");
        String accept = "/letters/" + editor.create("page", topic, "Letter", "{'title':'None left'}") + "/accept";

        assertProblem(backoffice.http().post(accept, "{}"), 401, "not-signed-in");
        assertProblem(token("writer", null).post(accept, "{}"), 403, "needs-editor");
        assertProblem(token("editor", topic("Elsewhere")).post(accept, "{}"), 404, "not-found");
        assertThat(titles(replica.at(editor.head()), topic)).isEmpty();

        assertProblem(editor.api().post("/letters/" + UUID.randomUUID() + "/accept", "{}"), 404, "not-found");
        assertThat(titles(replica.at(token("editor", topic).post(accept, "{}").position()), topic))
                .containsExactly("None left");
    }

    @Test
    void aRouteWithoutARuleIsForAdministratorsAndOneWithARuleIsNotOnReplicas() {
        UUID letter = editor.create("page", topic("Tolls"), "Letter", "{'title':'Abolish them'}");

        assertProblem(backoffice.http().get("/letters"), 401, "not-signed-in");
        assertProblem(token("editor", null).get("/letters"), 403, "forbidden");
        assertProblem(replica.editor().api().post("/letters/" + letter + "/accept", "{}"), 405, "method-not-allowed");
        assertThat(editor.read(letter).get("state").asText()).isEqualTo("draft");
    }

    @Test
    void aReplicasRouteComesAfterTheFiltersAndRefusesInProblemDetails() {
        Http site = replica.at(editor.head());

        assertThat(site.get("/letters").header("X-Frame-Options")).isEqualTo("SAMEORIGIN");
        assertThat(site.with("User-Agent", "GPTBot").post("/letters", "{}").status())
                .isEqualTo(403);
        assertThat(site.delete("/letters").header("Allow")).isEqualTo("GET, HEAD, POST");
        assertProblem(site.post("/letters", "{'about':'/','title':'\\u0000'}"), 400, "invalid");
        assertProblem(site.send("POST", "/letters", "{".getBytes(UTF_8)), 400, "invalid");

        assertThat(site.get("/letters/nothing").header("Content-Type")).startsWith("text/html");
    }

    @Test
    void clientsThatNeverSendTheirBodiesTakeOnlyTheRoutesPlaces() throws IOException {
        List<Socket> stalled = new ArrayList<>();
        try {
            await().until(() -> {
                for (int i = 0; i < 16; i++) {
                    Socket client =
                            new Socket("127.0.0.1", URI.create(replica.url()).getPort());
                    stalled.add(client);
                    client.getOutputStream()
                            .write(
                                    "POST /letters HTTP/1.1\r\nHost: localhost\r\nContent-Type: application/json\r\nContent-Length: 9\r\n\r\n{"
                                            .getBytes(UTF_8));
                }
                return replica.http().get("/letters").status() != 200 || stalled.size() > 200;
            });

            assertProblem(replica.http().get("/letters"), 503, "busy");
            assertThat(replica.http().get("/").status()).isEqualTo(200);
            assertThat(replica.isReady()).isTrue();
        } finally {
            for (Socket client : stalled) {
                client.close();
            }
        }
        await().until(() -> replica.http().get("/letters").status() == 200);
    }

    @Test
    void anOpenRouteAnswersAnyoneOnBothServicesAndBoundsAnyKindOfBody() throws Exception {
        for (TestNode node : List.of(backoffice, replica)) {
            Http anyone = node.http().with("Content-Type", "text/plain");
            assertThat(anyone.send("POST", "/letters/length", "one two".getBytes(UTF_8))
                            .ok()
                            .asInt())
                    .isEqualTo(2);
            assertThat(statusAfterHead(node, "Content-Length: 70000")).isEqualTo(413);
        }
        assertThat(statusAfterHead(backoffice, "Transfer-Encoding: chunked")).isEqualTo(411);
    }

    /** It sends no body, since a server that closes the connection on an unread one can lose its answer. */
    private static int statusAfterHead(TestNode node, String header) throws IOException {
        try (Socket client = new Socket("127.0.0.1", URI.create(node.url()).getPort())) {
            client.setSoTimeout(30_000);
            client.getOutputStream()
                    .write(("POST /letters/length HTTP/1.1\r\nHost: localhost\r\nContent-Type: text/plain\r\n" + header
                                    + "\r\n\r\n")
                            .getBytes(UTF_8));
            return Integer.parseInt(new String(client.getInputStream().readNBytes(12), UTF_8).substring(9));
        }
    }

    private UUID topic(String name) {
        return editor.page("page", HOME, name, "{'title':'%s'}", name);
    }

    private Http token(String group, UUID branch) {
        JsonNode token = editor.api()
                .send(
                        "POST",
                        "/api/v1/tokens",
                        Http.JSON
                                .createObjectNode()
                                .put("name", group + UUID.randomUUID())
                                .put("group", group)
                                .putPOJO("branch", branch))
                .ok();
        return backoffice
                .http()
                .with("Authorization", "Bearer " + token.get("secret").asText());
    }

    private static List<String> titles(Http site, Object about) {
        return site.get("/letters?about=" + about)
                .ok()
                .get("titles")
                .valueStream()
                .map(JsonNode::asText)
                .toList();
    }
}
