package antumbra.delivery.replica;

import jakarta.inject.Singleton;
import java.util.HashSet;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The view that requests are given, and the requests that wait for a newer one. */
@Singleton
public final class Views {
    private static final int MAX_WAITING = 10_000;

    /** A request's place in the line. */
    public static final class Waiter {
        private final long position;
        private final Runnable reached;

        private Waiter(long position, Runnable reached) {
            this.position = position;
            this.reached = reached;
        }
    }

    private final NavigableMap<Long, Set<Waiter>> waiting = new TreeMap<>();
    private final RefreshEvents events;
    private int waitingCount;
    private volatile @Nullable View current;
    private volatile @Nullable View positioned;

    Views(RefreshEvents events) {
        this.events = events;
    }

    /** Null until the replica holds a complete state. */
    public @Nullable View current() {
        return current;
    }

    /** The current view if it is at least at the position, and that position still means what it did. */
    public @Nullable View atLeast(long position) {
        View view = positioned;
        return view != null && view.position() >= position ? view : null;
    }

    /** Calls back once {@link #atLeast} would succeed or its place is taken, unless cancelled. Null if too many already wait. */
    public synchronized @Nullable Waiter await(long position, Runnable reached) {
        if (waitingCount == MAX_WAITING) {
            if (waiting.lastKey() <= position) {
                return null;
            }
            // Requests for a position that may never come must not crowd out those for the next one.
            Waiter furthest = waiting.lastEntry().getValue().iterator().next();
            cancel(furthest);
            furthest.reached.run();
        }
        Waiter waiter = new Waiter(position, reached);
        waiting.computeIfAbsent(position, key -> new HashSet<>()).add(waiter);
        waitingCount++;
        wakeWaiters();
        return waiter;
    }

    public synchronized int waiting() {
        return waitingCount;
    }

    /** False if the waiter has already been called back. */
    public synchronized boolean cancel(Waiter waiter) {
        Set<Waiter> peers = waiting.get(waiter.position);
        if (peers == null || !peers.remove(waiter)) {
            return false;
        }
        if (peers.isEmpty()) {
            waiting.remove(waiter.position);
        }
        waitingCount--;
        return true;
    }

    /** @param diverged whether the view's position belongs to a history that the database no longer has */
    synchronized void show(View view, boolean diverged) {
        View old = current;
        if (!view.index().retain()) {
            throw new IllegalStateException("The view at position " + view.position() + " is already closed");
        }
        // In this order, no reader sees a position through one field and then an older one through the other.
        positioned = null;
        current = view;
        positioned = diverged ? null : view;
        if (old == null || !old.generation().equals(view.generation())) {
            events.shown(view.position(), Changes.EVERYTHING);
        } else if (old.position() != view.position()) {
            events.shown(view.position(), view.changes());
        }
        if (old != null) {
            old.index().release();
        }
        wakeWaiters();
    }

    private void wakeWaiters() {
        View view = positioned;
        while (view != null && !waiting.isEmpty() && waiting.firstKey() <= view.position()) {
            Set<Waiter> due = waiting.pollFirstEntry().getValue();
            waitingCount -= due.size();
            due.forEach(waiter -> waiter.reached.run());
        }
    }
}
