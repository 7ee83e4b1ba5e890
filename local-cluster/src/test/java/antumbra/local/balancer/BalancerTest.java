package antumbra.local.balancer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import antumbra.local.system.Failure;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.Socket;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Calls over plain sockets, because an HTTP client's own retries would hide a dropped request. */
@Timeout(60)
class BalancerTest {

    private final Vertx vertx = Vertx.vertx();
    private final FakeReplica one = new FakeReplica(vertx, "one");
    private final FakeReplica two = new FakeReplica(vertx, "two");
    private final Balancer balancer = new Balancer(0, List.of(one.address, two.address));

    @BeforeEach
    void awaitBoth() {
        await().until(() -> balancer.readyReplicas().size() == 2);
    }

    @AfterEach
    void close() {
        balancer.close();
        FakeReplica.join(vertx.close());
    }

    @Test
    void takesTurnsAmongReadyReplicas() {
        assertThat(bodies(4)).containsExactly("one", "two", "one", "two");

        setReady(one, false);

        assertThat(bodies(4)).containsOnly("two");
    }

    @Test
    void answersWithAProblemWhenNoneIsReady() {
        setReady(one, false);
        setReady(two, false);

        assertThat(List.of(get("/"), post("text")))
                .allSatisfy(answer -> assertThat(answer)
                        .startsWith("HTTP/1.1 503")
                        .contains("Retry-After: 1", "application/problem+json", "No replica is ready"));
    }

    @Test
    void repeatsAReadWhoseConnectionBreaks() {
        one.handler = request -> request.connection().close();

        assertThat(bodies(4)).containsOnly("two");
        assertThat(one.requests).hasPositiveValue();
        assertThat(balancer.failedAttempts()).isGreaterThanOrEqualTo(one.requests.get());
    }

    @Test
    void neverRepeatsAWrite() {
        one.handler = request -> request.connection().close();

        assertThat(post("text")).startsWith("HTTP/1.1 502");
        assertThat(two.requests).hasValue(0);
    }

    @Test
    void movesAWriteOnWhenNothingWasSent() {
        one.closeSite();
        two.handler = request -> request.body().onSuccess(request.response()::end);

        assertThat(post("text")).startsWith("HTTP/1.1 200").endsWith("text");
    }

    @Test
    void passesOnTheHostAndTheRawUri() {
        one.handler = request -> request.response().end(request.uri() + "\n" + request.headers());

        String answer = get("//a//b%2Fc/../d|e?q=%20+[1]", "X-Forwarded-For: claimed", "X-Forwarded-Prefix: /claimed");

        assertThat(answer)
                .contains("\n//a//b%2Fc/../d|e?q=%20+[1]\n")
                .containsIgnoringCase("\nhost=site.test:81\n")
                .contains("X-Forwarded-Host=site.test:81", "X-Forwarded-Port=81")
                .contains("X-Forwarded-For=127.0.0.1", "X-Forwarded-Proto=http")
                .doesNotContain("claimed");
    }

    @Test
    void keepsTheLengthOfAHeadAnswerAndAddsNoBodyToA304() {
        one.handler =
                request -> request.response().putHeader("content-length", "42").end();
        two.handler = request -> request.response().setStatusCode(304).end();

        assertThat(call("HEAD /", "")).contains("content-length: 42").endsWith("\r\n\r\n");
        assertThat(get("/")).startsWith("HTTP/1.1 304").doesNotContain("chunked", "\r\n0\r\n");
    }

    @Test
    void streamsEventsAndHangsUpWhenTheCallerDoes() throws IOException {
        CompletableFuture<HttpServerResponse> stream = new CompletableFuture<>();
        AtomicBoolean hungUp = new AtomicBoolean();
        one.handler = request -> {
            request.connection().closeHandler(closed -> hungUp.set(true));
            stream.complete(openEventStream(request));
        };

        try (Socket socket = send("GET /changes", "")) {
            BufferedReader lines = new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8));
            assertThat(lines.readLine()).startsWith("HTTP/1.1 200");
            stream.join().write("id: 1\n\n");
            assertThat(lines.lines().anyMatch("id: 1"::equals)).isTrue();
        }

        await().untilTrue(hungUp);
    }

    @Test
    void dropsACallerThatDoesNotReadAndLetsGoOfItsReplica() throws IOException {
        AtomicBoolean hungUp = new AtomicBoolean();
        one.handler = request -> {
            request.connection().exceptionHandler(reset -> {}).closeHandler(closed -> hungUp.set(true));
            request.response().end(Buffer.buffer(new byte[30 << 20]));
        };
        try (Balancer impatient = new Balancer(0, List.of(one.address), Duration.ofMillis(500));
                Socket socket = new Socket("127.0.0.1", impatient.port())) {
            await().until(() -> !impatient.readyReplicas().isEmpty());
            socket.getOutputStream().write("GET / HTTP/1.1\r\nHost: site.test\r\n\r\n".getBytes(UTF_8));

            await().untilTrue(hungUp);
        }
    }

    @Test
    void aRollingRestartDropsNoRequest() {
        AtomicBoolean rolling = new AtomicBoolean(true);
        CompletableFuture<List<String>> statuses = CompletableFuture.supplyAsync(() -> Stream.generate(() -> get("/"))
                .takeWhile(answer -> rolling.get())
                .map(answer -> answer.lines().findFirst().orElse("no answer"))
                .toList());

        for (FakeReplica replica : List.of(one, two, one, two)) {
            int before = replica.requests.get();
            await().until(() -> replica.requests.get() > before);
            setReady(replica, false);
            replica.closeSite();
            replica.reopenSite();
            replica.ready = true;
        }
        rolling.set(false);

        assertThat(statuses.join()).containsOnly("HTTP/1.1 200 OK");
    }

    @Test
    void namesAPortThatIsTaken() {
        assertThatThrownBy(() -> new Balancer(one.address.url().getPort(), List.of()))
                .isInstanceOf(Failure.class)
                .hasMessageContaining("port " + one.address.url().getPort());
    }

    private static HttpServerResponse openEventStream(HttpServerRequest request) {
        HttpServerResponse response = request.response().setChunked(true);
        response.putHeader("Content-Type", "text/event-stream").write("");
        return response;
    }

    private void setReady(FakeReplica replica, boolean ready) {
        replica.ready = ready;
        await().until(() -> balancer.readyReplicas().contains(replica.address) == ready);
    }

    private List<String> bodies(int count) {
        return IntStream.range(0, count)
                .mapToObj(turn -> get("/").split("\r\n\r\n", 2)[1])
                .toList();
    }

    private String get(String uri, String... headers) {
        return call("GET " + uri, "", headers);
    }

    private String post(String body) {
        return call("POST /", body, "Content-Length: " + body.length());
    }

    private String call(String line, String body, String... headers) {
        try (Socket socket = send(line, body, headers)) {
            return new String(socket.getInputStream().readAllBytes(), UTF_8);
        } catch (IOException e) {
            return e.toString();
        }
    }

    private Socket send(String line, String body, String... headers) throws IOException {
        StringBuilder request = new StringBuilder(line + " HTTP/1.1\r\nHost: site.test:81\r\nConnection: close\r\n");
        Stream.of(headers).forEach(header -> request.append(header).append("\r\n"));
        Socket socket = new Socket("127.0.0.1", balancer.port());
        socket.setSoTimeout(20_000);
        socket.getOutputStream().write((request + "\r\n" + body).getBytes(UTF_8));
        return socket;
    }
}
