package antumbra.delivery.http;

import antumbra.clients.Clients;
import antumbra.clients.Drop;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.core.http.HttpVersion;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The answers that are written a slice at a time, each once the one before has gone. Netty copies all that it is
 * given, so a client costs one slice, and a body counts once however many clients it goes to.
 */
final class Transfers {
    static final int SLICE = 64 << 10;

    /** Only a client that has taken no slice for a second gives way to others. */
    private static final long STALLED_TICKS = 1000 / Clients.TICK.toMillis();

    private final Clients clients;
    private final long budget;
    private final Set<Transfer> open = new HashSet<>();
    private final IdentityHashMap<Buffer, Integer> readers = new IdentityHashMap<>();

    /** As of the last tick, the longest stalled first. */
    private final Deque<Transfer> stalled = new ArrayDeque<>();

    private long held;

    Transfers(Vertx vertx, Clients clients, long budget) {
        this.clients = clients;
        this.budget = budget;
        vertx.setPeriodic(Clients.TICK.toMillis(), timer -> tick());
    }

    /** Whether a plain write could leave more than a slice waiting, or wait where {@link Clients} cannot see it. */
    static boolean isNeeded(HttpServerRequest request, Buffer body) {
        return body.length() > SLICE
                || request.version() == HttpVersion.HTTP_2
                || request.response().writeQueueFull();
    }

    synchronized long held() {
        return held;
    }

    /** Null if clients that are reading leave no room for it. One slice always has room, and so has a lone answer. */
    synchronized @Nullable Transfer admit(HttpServerRequest request, Buffer body) {
        Transfer transfer = new Transfer(request, body);
        open.add(transfer);
        held += transfer.slice() + (readers.merge(body, 1, Integer::sum) == 1 ? body.length() : 0);
        while (held > budget && !stalled.isEmpty()) {
            Transfer longest = stalled.remove();
            if (longest.stillTicks > STALLED_TICKS) {
                longest.drop(Drop.MEMORY);
            }
        }
        if (held > budget && body.length() > SLICE && held > body.length() + SLICE) {
            release(transfer);
            return null;
        }
        return transfer;
    }

    private synchronized boolean release(Transfer transfer) {
        if (!open.remove(transfer)) {
            return false;
        }
        Integer left = readers.computeIfPresent(transfer.body, (body, count) -> count == 1 ? null : count - 1);
        held -= transfer.slice() + (left == null ? transfer.body.length() : 0);
        return true;
    }

    private synchronized void tick() {
        stalled.clear();
        open.stream()
                .filter(transfer -> ++transfer.stillTicks > STALLED_TICKS)
                .sorted(Comparator.comparingInt(transfer -> -transfer.stillTicks))
                .forEach(stalled::add);
        for (Transfer transfer : stalled) {
            // A stream can stall on a connection that moves. On HTTP/1, Clients sees every byte that leaves.
            if (transfer.http2 && clients.isPastLimit(transfer.stillTicks)) {
                transfer.drop(Drop.STALLED);
            }
        }
    }

    /** Returns whether it is to go on. */
    private synchronized boolean moved(Transfer transfer) {
        transfer.stillTicks = 0;
        return open.contains(transfer);
    }

    /** One answer on its way. It is written on its request's event loop. */
    final class Transfer {
        private final Context loop = Vertx.currentContext();
        private final HttpServerRequest request;
        private final Buffer body;
        private final boolean http2;
        private int stillTicks;

        private Transfer(HttpServerRequest request, Buffer body) {
            this.request = request;
            this.body = body;
            http2 = request.version() == HttpVersion.HTTP_2;
        }

        /** Call it once the status and the other headers are set. */
        void start() {
            request.response().putHeader(HttpHeaders.CONTENT_LENGTH, Integer.toString(body.length()));
            write(0);
        }

        private int slice() {
            return Math.min(SLICE, body.length());
        }

        private void write(int from) {
            HttpServerResponse response = request.response();
            int to = Math.min(from + SLICE, body.length());
            boolean last = to == body.length();
            // On HTTP/1 the end starts the next pipelined request, so it waits until the last slice has gone.
            (last && http2 ? response.end(body.slice(from, to)) : response.write(body.slice(from, to)))
                    .onComplete(sent -> {
                        if (sent.failed() || (last && http2)) {
                            release(this);
                        } else {
                            loop.runOnContext(turn -> goOn(to));
                        }
                    });
        }

        private void goOn(int from) {
            if (request.response().closed() || !moved(this)) {
                release(this);
            } else if (from < body.length()) {
                write(from);
            } else if (release(this)) {
                request.response().end();
            }
        }

        private void drop(Drop reason) {
            if (release(this)) {
                loop.runOnContext(turn -> clients.drop(request, reason));
            }
        }
    }
}
