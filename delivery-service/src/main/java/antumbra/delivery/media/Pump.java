package antumbra.delivery.media;

import io.vertx.core.Context;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpServerResponse;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * Sends a body from memory, a slice at a time. While others wait for room, a slow client gives up all but the slice
 * that it is taking, and the rest is read again when its turn comes. All of this runs on the request's event loop.
 */
final class Pump {
    static final int FIRST_PART = 256 << 10;
    private static final int MAX_PART = 2 << 20;
    private static final int SLICE = 64 << 10;

    /** The stall limit while others wait for the room that the client holds. */
    private static final Duration CROWDED_STALL_LIMIT = Duration.ofSeconds(5);

    /** Reads exactly so many bytes, from an offset in the body. */
    @FunctionalInterface
    interface Source {
        Future<Part> read(long offset, int length);
    }

    private final Context loop = Vertx.currentContext();
    private final Promise<Void> over = Promise.promise();
    private final HttpServerResponse response;
    private final Receiver receiver;
    private final long length;
    private final @Nullable Source source;
    private Part part;
    private long sent;
    private long partStart;
    private long partSince = System.nanoTime();

    /** @param source null if the first part is the whole body, and cannot be had again */
    Pump(HttpServerResponse response, Receiver receiver, long length, Part first, @Nullable Source source) {
        this.response = response;
        this.receiver = receiver;
        this.length = length;
        this.source = source;
        part = first;
    }

    /** Fails only if the source does. However it ends, the room is given back. */
    Future<Void> run() {
        write();
        return over.future();
    }

    private void write() {
        if (response.closed()) {
            finish();
            return;
        }
        byte[] slice = new byte[Math.min(SLICE, part.bytes().remaining())];
        part.bytes().get(slice);
        sent += slice.length;
        Buffer buffer = Buffer.buffer(slice);
        receiver.await(sent == length ? response.end(buffer) : response.write(buffer), this::waiting)
                .onComplete(taken -> {
                    if (taken.failed() || sent == length) {
                        finish();
                    } else {
                        loop.runOnContext(later -> next());
                    }
                });
    }

    private void waiting(Duration stalled) {
        makeWay();
        if (stalled.compareTo(CROWDED_STALL_LIMIT) >= 0 && part.share().isWanted()) {
            receiver.drop();
        }
    }

    private void makeWay() {
        if (source != null
                && System.nanoTime() - partSince >= Receiver.TICK.toNanos()
                && part.share().isWanted()) {
            part = part.emptied(SLICE);
        }
    }

    private void next() {
        makeWay();
        if (source == null || part.bytes().hasRemaining()) {
            write();
            return;
        }
        part = part.emptied(0);
        // Twice what it took of the last part, so that little is read in vain for a slow client.
        long size = Math.min(MAX_PART, 2 * (sent - partStart));
        source.read(sent, (int) Math.min(size, length - sent))
                .onFailure(over::fail)
                .onSuccess(read -> {
                    part = read;
                    partStart = sent;
                    partSince = System.nanoTime();
                    write();
                });
    }

    private void finish() {
        part = part.emptied(0);
        over.complete();
    }
}
