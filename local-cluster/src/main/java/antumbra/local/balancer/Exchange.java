package antumbra.local.balancer;

import antumbra.local.balancer.Balancer.Replica;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientRequest;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.RequestOptions;
import io.vertx.httpproxy.ProxyRequest;
import io.vertx.httpproxy.ProxyResponse;
import java.time.Duration;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeoutException;

/** One request's search for an answer. It tries each replica at most once, and never repeats a write. */
final class Exchange {

    private static final Duration CONNECT_LIMIT = Duration.ofSeconds(5);

    /** Far above the 5 s for which a replica may wait for a position. */
    private static final Duration ANSWER_LIMIT = Duration.ofSeconds(30);

    /** In a rolling restart we may see one replica leave a probe before we see the other return. */
    private static final int PROBES_TO_WAIT = 2;

    private final Vertx vertx;
    private final HttpClient client;
    private final Rotation rotation;
    private final ProxyRequest request;
    private final HttpServerRequest incoming;
    private final boolean repeatable;
    private final Set<Replica> tried = new HashSet<>();
    private int probesWaited;

    Exchange(Vertx vertx, HttpClient client, Rotation rotation, ProxyRequest request) {
        this.vertx = vertx;
        this.client = client;
        this.rotation = rotation;
        this.request = request;
        this.incoming = request.proxiedRequest();
        this.repeatable = isRead(incoming) && !hasBody(incoming);
        if (repeatable) {
            // The incoming stream can be piped only once, even when it is empty.
            request.setBody(null);
            incoming.resume();
        }
    }

    private static boolean isRead(HttpServerRequest incoming) {
        return incoming.method().equals(HttpMethod.GET) || incoming.method().equals(HttpMethod.HEAD);
    }

    private static boolean hasBody(HttpServerRequest incoming) {
        String length = incoming.getHeader(HttpHeaders.CONTENT_LENGTH);
        return incoming.headers().contains(HttpHeaders.TRANSFER_ENCODING) || (length != null && !length.equals("0"));
    }

    Future<ProxyResponse> send() {
        if (incoming.response().closed()) {
            return Future.failedFuture("The caller has gone");
        }
        Optional<Replica> next = rotation.nextExcept(tried);
        if (next.isPresent()) {
            return sendTo(next.get());
        }
        if (probesWaited++ < PROBES_TO_WAIT) {
            return vertx.timer(ReadinessWatch.INTERVAL.toMillis()).compose(elapsed -> send());
        }
        return Problem.NO_REPLICA.answer(request);
    }

    private Future<ProxyResponse> sendTo(Replica replica) {
        tried.add(replica);
        RequestOptions options = new RequestOptions()
                .setHost(replica.url().getHost())
                .setPort(replica.url().getPort())
                .setConnectTimeout(CONNECT_LIMIT.toMillis());
        // With no connection nothing was sent, so any request can move on to the next replica.
        return client.request(options).compose(this::sendOver, unconnected -> {
            rotation.failedAttempts.incrementAndGet();
            return send();
        });
    }

    private Future<ProxyResponse> sendOver(HttpClientRequest outgoing) {
        String host = incoming.getHeader(HttpHeaders.HOST);
        if (host != null) {
            outgoing.putHeader(HttpHeaders.HOST, host);
        }
        // The response's future fails too; without a handler Vert.x would log every failure as well.
        outgoing.exceptionHandler(reportedBelow -> {}).idleTimeout(ANSWER_LIMIT.toMillis());
        return request.send(outgoing).recover(failure -> {
            rotation.failedAttempts.incrementAndGet();
            if (failure instanceof TimeoutException) {
                return Problem.NO_ANSWER.answer(request);
            }
            return repeatable ? send() : Problem.CONNECTION_LOST.answer(request);
        });
    }
}
