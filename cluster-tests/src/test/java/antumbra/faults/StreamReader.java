package antumbra.faults;

import antumbra.harness.Listener;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.List;

/** Follows the change stream and resumes it when it ends. Given several replicas, it also changes between them often. */
final class StreamReader implements AutoCloseable {
    private static final Duration STAY = Duration.ofSeconds(2);

    private final List<Victim> replicas;
    private final History history;
    private volatile Listener listener;
    private volatile long position;
    private int turn;
    private int taken;
    private long openedAt;
    private long openAt;

    StreamReader(List<Victim> replicas, History history) {
        this.replicas = replicas;
        this.history = history;
        position = history.acknowledged();
    }

    long position() {
        return position;
    }

    void step() {
        long now = System.nanoTime();
        if (listener == null) {
            open(now);
            return;
        }
        boolean ended = listener.hasEnded();
        take();
        if (ended) {
            failed(openAt, "it ended");
        }
        if (ended || (replicas.size() > 1 && now - openedAt > STAY.toNanos())) {
            close();
        }
        openAt = now;
    }

    private void open(long now) {
        turn++;
        taken = 0;
        openedAt = now;
        openAt = now;
        try {
            listener = Listener.after(replica().node.http(), position);
        } catch (UncheckedIOException | AssertionError refused) {
            failed(now, refused.toString());
        }
    }

    private void take() {
        long lastId = listener.lastId();
        List<Listener.Event> events = listener.events();
        events.subList(taken, events.size()).forEach(event -> told(event.id(), event));
        taken = events.size();
        if (lastId > position) {
            told(lastId, null);
        }
    }

    private void told(long id, Listener.Event event) {
        history.unchecked.add(new History.Told(replica().node.name(), position, id, event));
        position = id;
        if (event != null) {
            // A replica sends an event only once it shows that position.
            replica().showed(id);
        }
    }

    private void failed(long since, String cause) {
        if (!replica().excuses.mayBeDown(since, System.nanoTime())) {
            history.violations.add(
                    "the change stream of " + replica().node.name() + " failed without excuse: " + cause);
        }
    }

    private Victim replica() {
        return replicas.get(turn % replicas.size());
    }

    @Override
    public void close() {
        if (listener != null) {
            listener.close();
            listener = null;
        }
    }
}
