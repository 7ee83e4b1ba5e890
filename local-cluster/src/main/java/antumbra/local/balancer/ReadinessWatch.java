package antumbra.local.balancer;

import antumbra.local.balancer.Balancer.Replica;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientOptions;
import io.vertx.core.http.PoolOptions;
import io.vertx.core.http.RequestOptions;
import java.time.Duration;

/** Keeps the rotation in step with what each replica says of itself. */
final class ReadinessWatch {

    /** Well inside the second for which a stopping replica is unready but still answers. */
    static final Duration INTERVAL = Duration.ofMillis(200);

    /** Long enough that a busy replica is not mistaken for a frozen one. */
    private static final int LIMIT_SECONDS = 3;

    private final Vertx vertx;
    private final Rotation rotation;
    private final HttpClient client;
    private boolean stopped;

    ReadinessWatch(Vertx vertx, Rotation rotation) {
        this.vertx = vertx;
        this.rotation = rotation;
        this.client = Connections.quietClient(
                vertx,
                new HttpClientOptions().setConnectTimeout(LIMIT_SECONDS * 1000).setIdleTimeout(LIMIT_SECONDS),
                new PoolOptions());
    }

    /** Each probe follows the end of the one before, so probes of a frozen replica cannot pile up. */
    synchronized void watch(Replica replica) {
        if (stopped) {
            return;
        }
        client.request(new RequestOptions()
                        .setHost(replica.managementUrl().getHost())
                        .setPort(replica.managementUrl().getPort())
                        .setURI("/q/health/ready"))
                .compose(request -> request.exceptionHandler(failure -> rotation.mark(replica, false))
                        .send()
                        .compose(response -> response.end().map(response.statusCode() == 200)))
                .otherwise(false)
                .onSuccess(ready -> {
                    rotation.mark(replica, ready);
                    vertx.setTimer(INTERVAL.toMillis(), timer -> watch(replica));
                });
    }

    /** No probe starts after this, so none can meet a closed client. */
    synchronized void stop() {
        stopped = true;
    }
}
