package antumbra.faults;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;

/** When a replica was under a fault, and so what it is forgiven. Times are on {@link System#nanoTime}. */
final class Excuses {
    /** How soon a replica must answer, not counting the time for which its own process is under a fault. */
    static final Duration ANSWER_BOUND = Duration.ofSeconds(5);

    /** The documented wait for a minimum position, which comes on top of that. */
    static final Duration POSITION_WAIT = Duration.ofSeconds(5);

    /** How soon after a fault a replica must be up to date again. */
    static final Duration RECOVERY_BOUND = Duration.ofSeconds(15);

    /** One fault. */
    final class Spell {
        private final boolean ofProcess;
        private final long began;
        private long ended = Long.MAX_VALUE;
        private long recovered = Long.MAX_VALUE;
        private long proof = Long.MAX_VALUE;

        private Spell(boolean ofProcess, long began) {
            this.ofProcess = ofProcess;
            this.began = began;
        }

        /** @param proof a position that is yet to be written. A replica that shows it has recovered before the bound */
        void end(long now, long proof) {
            synchronized (Excuses.this) {
                ended = now;
                recovered = now + RECOVERY_BOUND.toNanos();
                this.proof = proof;
            }
        }
    }

    private static final int KEPT = 100;

    private final Deque<Spell> spells = new ArrayDeque<>();

    /** @param ofProcess whether the process is killed or frozen, rather than kept from its database */
    synchronized Spell begin(boolean ofProcess, long now) {
        if (spells.size() == KEPT) {
            spells.removeFirst();
        }
        spells.addLast(new Spell(ofProcess, now));
        return spells.getLast();
    }

    synchronized void showed(long position, long now) {
        spells.stream()
                .filter(spell -> position >= spell.proof)
                .forEach(spell -> spell.recovered = Math.min(spell.recovered, now));
    }

    /** How much of the time the process was neither killed nor frozen. */
    synchronized Duration calm(long from, long to) {
        return Duration.ofNanos(to
                - from
                - spells.stream()
                        .filter(spell -> spell.ofProcess)
                        .mapToLong(spell -> Math.max(0, Math.min(to, spell.ended) - Math.max(from, spell.began)))
                        .sum());
    }

    /** Whether a request of that time may go unserved. With only its database gone, a replica must still serve. */
    boolean mayBeDown(long from, long to) {
        return calm(from, to).toNanos() < to - from;
    }

    /** Whether a request of that time may be told that its minimum position has not been reached. */
    synchronized boolean mayLag(long from, long to) {
        return spells.stream().anyMatch(spell -> spell.began <= to && from <= spell.recovered);
    }
}
