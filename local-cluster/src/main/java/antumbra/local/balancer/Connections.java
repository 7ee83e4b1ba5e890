package antumbra.local.balancer;

import io.vertx.core.Vertx;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientOptions;
import io.vertx.core.http.HttpConnection;
import io.vertx.core.http.PoolOptions;

/** A broken connection is routine for a balancer and already fails its request, so Vert.x is kept from logging it. */
final class Connections {

    private Connections() {}

    static HttpClient quietClient(Vertx vertx, HttpClientOptions options, PoolOptions pool) {
        return vertx.httpClientBuilder()
                .with(options)
                .with(pool)
                .withConnectHandler(Connections::quieten)
                .build();
    }

    static void quieten(HttpConnection connection) {
        connection.exceptionHandler(routine -> {});
    }
}
