package antumbra.clients;

import io.netty.channel.Channel;
import io.netty.channel.ChannelOption;
import io.netty.channel.SingleThreadEventLoop;
import io.netty.util.AttributeKey;
import io.netty.util.concurrent.EventExecutor;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpConnection;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpVersion;
import io.vertx.core.impl.VertxInternal;
import io.vertx.core.net.impl.ConnectionBase;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.apiguardian.api.API;

/**
 * Bounds what one connection to a Vert.x server can hold, and for how long. Each event loop looks over its connections
 * at every tick, so a request needs no timer, and a pause of this process counts against no client.
 */
@API(status = API.Status.INTERNAL)
public final class Clients {
    public static final Duration TICK = Duration.ofMillis(250);
    private static final AttributeKey<ClientConnection> CONNECTION = AttributeKey.valueOf("antumbra.client");

    private final long stallTicks;
    private final Consumer<Drop> drops;

    /** Watches every connection that the instance's servers accept, until it is closed. */
    @SuppressWarnings("FutureReturnValueIgnored")
    public Clients(Vertx vertx, Duration stallLimit, Consumer<Drop> drops) {
        this.drops = drops;
        stallTicks = Math.max(1, stallLimit.dividedBy(TICK));
        for (EventExecutor loop : ((VertxInternal) vertx).getEventLoopGroup()) {
            loop.scheduleWithFixedDelay(
                    () -> tick((SingleThreadEventLoop) loop), TICK.toMillis(), TICK.toMillis(), TimeUnit.MILLISECONDS);
        }
    }

    /** Vert.x shows no connection before its first request is complete, so they are found on the loop. */
    private void tick(SingleThreadEventLoop loop) {
        List<Channel> channels = new ArrayList<>();
        loop.registeredChannelsIterator().forEachRemaining(channels::add);
        for (Channel channel : channels) {
            if (channel.parent() != null && channel.isActive()) {
                of(channel).tick();
            }
        }
    }

    /** Call it as each request begins, on its event loop: more can be pipelined behind it before the next tick. */
    public void begin(HttpServerRequest request) {
        of(channel(request.connection())).requestBegins();
    }

    /** Whether a client that has not moved for so many ticks is to be dropped. */
    public boolean isPastLimit(int ticks) {
        return ticks > stallTicks;
    }

    /** Ends an answer that the client does not take, and counts that. Call it on the request's event loop. */
    public void drop(HttpServerRequest request, Drop reason) {
        drops.accept(reason);
        abort(request);
    }

    void drop(Channel channel, Drop reason) {
        drops.accept(reason);
        abort(channel);
    }

    /** Leaves it to the caller to drop this client if it stalls, until the answer ends. */
    public static void exempt(HttpServerRequest request) {
        ClientConnection connection =
                channel(request.connection()).attr(CONNECTION).get();
        if (connection != null && request.version() != HttpVersion.HTTP_2) {
            connection.exempt();
        }
    }

    /** Ends an answer at once, and frees what was written to it. An HTTP/2 connection that still moves stays open. */
    public static void abort(HttpServerRequest request) {
        Channel channel = channel(request.connection());
        if (request.version() == HttpVersion.HTTP_2 && channel.isWritable()) {
            request.response().reset();
        } else {
            abort(channel);
        }
    }

    /** Vert.x's own close waits until all that was written has gone, and without the option so would the kernel. */
    private static void abort(Channel channel) {
        if (channel.isOpen()) {
            channel.config().setOption(ChannelOption.SO_LINGER, 0);
            channel.unsafe().close(channel.voidPromise());
        }
    }

    private ClientConnection of(Channel channel) {
        ClientConnection connection = channel.attr(CONNECTION).get();
        if (connection == null) {
            connection = new ClientConnection(channel, this);
            channel.attr(CONNECTION).set(connection);
        }
        return connection;
    }

    private static Channel channel(HttpConnection connection) {
        return ((ConnectionBase) connection).channel();
    }
}
