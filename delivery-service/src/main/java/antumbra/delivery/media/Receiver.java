package antumbra.delivery.media;

import antumbra.clients.Clients;
import io.netty.channel.Channel;
import io.netty.channel.ChannelOutboundBuffer;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpVersion;
import io.vertx.core.net.impl.ConnectionBase;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;

/** The client of a download, which is dropped if it stops reading. All of this runs on its event loop. */
final class Receiver {
    static final Duration TICK = Duration.ofMillis(500);

    private final Vertx vertx = Vertx.currentContext().owner();
    private final HttpServerRequest request;
    private final Duration stallLimit;
    private Promise<Void> pending = Promise.promise();
    private List<Long> progress = List.of();
    private Duration stalled = Duration.ZERO;

    Receiver(HttpServerRequest request, Duration stallLimit) {
        this.request = request;
        this.stallLimit = stallLimit;
    }

    /**
     * Completes as the write does, or fails when the client is dropped.
     *
     * @param waiting is told at each {@link #TICK} for how long the client has taken nothing
     */
    Future<Void> await(Future<Void> write, Consumer<Duration> waiting) {
        if (write.isComplete()) {
            return write;
        }
        Promise<Void> taken = Promise.promise();
        pending = taken;
        progress = progress();
        stalled = Duration.ZERO;
        long timer = vertx.setPeriodic(TICK.toMillis(), tick -> {
            List<Long> now = progress();
            stalled = now.equals(progress) ? stalled.plus(TICK) : Duration.ZERO;
            progress = now;
            if (stalled.compareTo(stallLimit) >= 0) {
                drop();
            } else {
                waiting.accept(stalled);
            }
        });
        write.onSuccess(taken::tryComplete).onFailure(taken::tryFail);
        return taken.future().andThen(over -> vertx.cancelTimer(timer));
    }

    void drop() {
        Clients.abort(request);
        pending.tryFail("The client has stopped reading.");
    }

    /** Changes whenever the client takes something. A whole file is one write, whose progress only Netty knows. */
    private List<Long> progress() {
        if (request.version() != HttpVersion.HTTP_2 && request.connection() instanceof ConnectionBase connection) {
            Channel channel = connection.channel();
            ChannelOutboundBuffer unsent = channel.unsafe().outboundBuffer();
            if (unsent != null) {
                return List.of((long) System.identityHashCode(unsent.current()), unsent.currentProgress());
            }
        }
        return List.of(request.response().bytesWritten());
    }
}
