package antumbra.webhooks;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.HttpRequest;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class PostTest {
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final HttpServer server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);

    PostTest() throws IOException {
        server.setExecutor(threads);
        server.start();
    }

    @AfterEach
    void stop() {
        server.stop(0);
        threads.shutdownNow();
    }

    @Test
    void givesUpOnAReceiverThatNeverAnswers() {
        assertThat(post(Duration.ofMillis(300), exchange -> {}))
                .isEqualTo(new Post.Answer(null, "It did not answer within 300 ms."));
    }

    @Test
    void hangsUpOnAnEndlessAnswerAndKeepsItsStatus() {
        CompletableFuture<Boolean> hungUp = new CompletableFuture<>();

        Post.Answer answer = post(Duration.ofMinutes(1), exchange -> {
            exchange.sendResponseHeaders(200, 0);
            try {
                while (!Thread.currentThread().isInterrupted()) {
                    exchange.getResponseBody().write(new byte[8192]);
                }
            } catch (IOException closed) {
                hungUp.complete(true);
            }
        });

        assertThat(answer).isEqualTo(new Post.Answer(200, null));
        assertThat(hungUp).succeedsWithin(Duration.ofSeconds(30));
    }

    @Test
    void followsNoRedirect() {
        AtomicInteger calls = new AtomicInteger();

        Post.Answer answer = post(Duration.ofMinutes(1), exchange -> {
            calls.incrementAndGet();
            exchange.getResponseHeaders().set("Location", "/elsewhere");
            exchange.sendResponseHeaders(307, -1);
            exchange.close();
        });

        assertThat(answer).isEqualTo(new Post.Answer(307, "It answered 307, and redirects are not followed."));
        assertThat(calls).hasValue(1);
    }

    private Post.Answer post(Duration timeout, HttpHandler receiver) {
        server.createContext("/", receiver);
        return new Post(timeout)
                .send(HttpRequest.newBuilder(URI.create(
                                "http://127.0.0.1:" + server.getAddress().getPort() + "/"))
                        .POST(HttpRequest.BodyPublishers.ofString("{}"))
                        .build())
                .orTimeout(30, TimeUnit.SECONDS)
                .join();
    }
}
