package antumbra.delivery.changes;

import antumbra.clients.Clients;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One open stream. It holds a position and no queue: it is written to only while its connection has room. All but
 * {@link #wake}, {@link #end} and {@link #position} runs on its event loop.
 */
final class Client {
    /** What its owner counts. */
    enum Ending {
        LEFT,
        DROPPED
    }

    private static final long NO_TIMER = -1;

    /** So that a long replay leaves the event loop to others in between. */
    private static final int EVENTS_IN_A_TURN = 200;

    private final Context loop = Vertx.currentContext();
    private final HttpServerRequest request;
    private final HttpServerResponse response;
    private final Supplier<Timeline> timeline;
    private final Duration stallLimit;
    private final AtomicBoolean woken = new AtomicBoolean();
    private final long openedAt = System.nanoTime();
    private Consumer<Ending> ended = ending -> {};
    private volatile long position;
    private long told;
    private boolean resumes;
    private Timeline.@Nullable Restore restoreSeen;
    private long keepAlive = NO_TIMER;
    private long stall = NO_TIMER;
    private boolean over;

    /** @param resumes whether the position is the client's own, rather than this replica's */
    Client(
            HttpServerRequest request,
            long position,
            boolean resumes,
            Supplier<Timeline> timeline,
            Duration stallLimit) {
        this.request = request;
        this.position = position;
        this.resumes = resumes;
        this.timeline = timeline;
        this.stallLimit = stallLimit;
        response = request.response();
        restoreSeen = timeline.get().restore();
        told = position;
    }

    /** @param ended called once, whatever ends the stream */
    void open(Duration keepAliveInterval, Consumer<Ending> ended) {
        this.ended = ended;
        if (response.closed()) {
            finish(Ending.LEFT);
            return;
        }
        Clients.exempt(request);
        response.closeHandler(closed -> finish(Ending.LEFT)).drainHandler(drained -> drained());
        keepAlive = loop.owner().setPeriodic(keepAliveInterval.toMillis(), tick -> keepAlive());
        // An id without data is no event, but gives a client that is cut off early a place to resume from.
        response.setChunked(true).write(ChangesRoute.RETRY + (resumes ? "" : "id: " + position + "\n") + "\n");
        send();
    }

    long position() {
        return position;
    }

    void wake() {
        if (woken.compareAndSet(false, true)) {
            loop.runOnContext(ignored -> {
                woken.set(false);
                send();
            });
        }
    }

    void end() {
        loop.runOnContext(ignored -> {
            if (over) {
                return;
            }
            if (response.writeQueueFull()) {
                drop();
            } else {
                finish(Ending.LEFT);
                response.end();
            }
        });
    }

    private void send() {
        for (int sent = 0; hasRoom(); sent++) {
            if (sent == EVENTS_IN_A_TURN) {
                wake();
                return;
            }
            Event event = next(timeline.get());
            if (event == null) {
                return;
            }
            position = event.position();
            told = position;
            response.write(event.bytes());
        }
    }

    private @Nullable Event next(Timeline now) {
        History history = now.history();
        if (history == null) {
            return null;
        }
        Timeline.Restore restore = now.restore();
        boolean restored = restore != null
                && (!restore.equals(restoreSeen) || (resumes && restore.castsDoubtOn(position, openedAt)));
        restoreSeen = restore;
        resumes = false;
        if (restored) {
            return Reset.RESTORED.at(history.end());
        }
        if (now.rulesOut(position, openedAt)) {
            return Reset.UNKNOWN_POSITION.at(history.end());
        }
        if (position < history.start()) {
            return Reset.TOO_OLD.at(history.end());
        }
        Event event = history.after(position);
        if (event == null) {
            position = Math.max(position, history.end());
        }
        return event;
    }

    /** Drafts take positions too. A client that is told so does not grow too old while only they change. */
    private void keepAlive() {
        if (hasRoom()) {
            response.write(": keep-alive\n" + (told == position ? "" : "id: " + position + "\n") + "\n");
            told = position;
        }
    }

    private boolean hasRoom() {
        if (over || response.closed()) {
            return false;
        }
        boolean full = response.writeQueueFull();
        if (full && stall == NO_TIMER) {
            stall = loop.owner().setTimer(stallLimit.toMillis(), late -> drop());
        }
        return !full;
    }

    private void drained() {
        loop.owner().cancelTimer(stall);
        stall = NO_TIMER;
        wake();
    }

    private void drop() {
        finish(Ending.DROPPED);
        Clients.abort(request);
    }

    private void finish(Ending ending) {
        if (!over) {
            over = true;
            loop.owner().cancelTimer(keepAlive);
            loop.owner().cancelTimer(stall);
            ended.accept(ending);
        }
    }
}
