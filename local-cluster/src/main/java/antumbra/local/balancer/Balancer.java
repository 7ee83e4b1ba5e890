package antumbra.local.balancer;

import antumbra.clients.Clients;
import antumbra.local.system.Failure;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.VertxOptions;
import io.vertx.core.file.FileSystemOptions;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientOptions;
import io.vertx.core.http.HttpServerOptions;
import io.vertx.core.http.PoolOptions;
import io.vertx.httpproxy.HttpProxy;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;

/** Spreads requests on a loopback port over the replicas that are ready. It listens from construction until closed. */
public final class Balancer implements AutoCloseable {

    /** Where a replica serves the site, and where it reports its health. */
    public record Replica(URI url, URI managementUrl) {}

    /** Each change stream holds one, and a replica takes a thousand of those. */
    private static final int CONNECTIONS_PER_REPLICA = 2048;

    private static final int WAITING_PER_REPLICA = 1024;
    private static final int KEEP_ALIVE_SECONDS = 20;
    private static final int SILENT_CONNECTION_SECONDS = 300;

    /** Above the replicas' own limits, so that they decide what is too long. */
    private static final int MAX_HEAD_BYTES = 64 << 10;

    private static final Duration STALL_LIMIT = Duration.ofSeconds(30);

    /** Left to grow, each would take in megabytes for a caller that does not read, and hide a slow one's progress. */
    private static final int SOCKET_BUFFER_BYTES = 32 << 10;

    private final Vertx vertx;
    private final Rotation rotation;
    private final ReadinessWatch readiness;
    private final int port;

    /** Port 0 takes any free port. */
    public Balancer(int port, List<Replica> replicas) {
        this(port, replicas, STALL_LIMIT);
    }

    Balancer(int port, List<Replica> replicas, Duration stallLimit) {
        vertx = Vertx.vertx(new VertxOptions()
                .setEventLoopPoolSize(1)
                .setFileSystemOptions(new FileSystemOptions()
                        .setClassPathResolvingEnabled(false)
                        .setFileCachingEnabled(false)));
        rotation = new Rotation(replicas);
        readiness = new ReadinessWatch(vertx, rotation);
        HttpClient client = Connections.quietClient(
                vertx,
                new HttpClientOptions()
                        .setReceiveBufferSize(SOCKET_BUFFER_BYTES)
                        .setKeepAliveTimeout(KEEP_ALIVE_SECONDS)
                        .setIdleTimeout(SILENT_CONNECTION_SECONDS)
                        .setMaxHeaderSize(MAX_HEAD_BYTES),
                new PoolOptions().setHttp1MaxSize(CONNECTIONS_PER_REPLICA).setMaxWaitQueueSize(WAITING_PER_REPLICA));
        HttpServerOptions options = new HttpServerOptions()
                .setSendBufferSize(4 * SOCKET_BUFFER_BYTES)
                .setHttp2ClearTextEnabled(false)
                .setHandle100ContinueAutomatically(true)
                .setIdleTimeout(SILENT_CONNECTION_SECONDS)
                .setMaxInitialLineLength(MAX_HEAD_BYTES)
                .setMaxHeaderSize(MAX_HEAD_BYTES);
        Clients clients = new Clients(vertx, stallLimit, reason -> {});
        HttpProxy proxy = HttpProxy.reverseProxy(client).addInterceptor(new Forwarding(vertx, client, rotation));
        try {
            this.port = await(vertx.createHttpServer(options)
                            .connectionHandler(Connections::quieten)
                            .requestHandler(request -> {
                                clients.begin(request);
                                proxy.handle(request);
                            })
                            .listen(port, "127.0.0.1"))
                    .actualPort();
        } catch (CompletionException e) {
            close();
            throw new Failure(
                    "The balancer cannot listen on port " + port, Objects.requireNonNullElse(e.getCause(), e));
        }
        replicas.forEach(readiness::watch);
    }

    public int port() {
        return port;
    }

    /** The replicas that receive requests at this moment. */
    public List<Replica> readyReplicas() {
        return rotation.ready();
    }

    /** How often a replica could not be reached or broke off, whether another then answered or not. */
    public long failedAttempts() {
        return rotation.failedAttempts.get();
    }

    @Override
    public void close() {
        readiness.stop();
        await(vertx.close());
    }

    private static <T> T await(Future<T> future) {
        return future.toCompletionStage()
                .toCompletableFuture()
                .orTimeout(30, TimeUnit.SECONDS)
                .join();
    }
}
