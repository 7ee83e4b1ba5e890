package antumbra.faults;

import antumbra.harness.Listener;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;

/** What writers were told and what readers saw, on its way to the {@link Checker}. */
final class History {
    /** Something that a replica sent, which can be judged once every write up to its position is known. */
    sealed interface Seen permits Read, Told {
        long position();
    }

    /** @param shown the newest position that the replica had shown to any client before this read began */
    record Read(String replica, Question question, long minimum, long shown, long position, Answer answer)
            implements Seen {}

    /**
     * A step of the change stream.
     *
     * @param from the position that the client had before
     * @param event null where the stream only gave a new id
     */
    record Told(String replica, long from, long position, Listener.Event event) implements Seen {}

    final List<Section> sections =
            Stream.of(Section.Kind.values()).map(Section::new).toList();
    final Queue<Seen> unchecked = new ConcurrentLinkedQueue<>();
    final Queue<String> violations = new ConcurrentLinkedQueue<>();
    final Totals totals = new Totals();

    /** The queue has been pruned no further than this. */
    volatile long pruned;

    private final AtomicLong acknowledged = new AtomicLong();
    private final AtomicLong surelyPublic = new AtomicLong();
    private final Set<Long> positions = ConcurrentHashMap.newKeySet();

    Section section(Section.Kind kind) {
        return sections.get(kind.ordinal());
    }

    void wrote(Section section, Section.Write write) {
        if (!positions.add(write.position())) {
            violations.add("two writes were given position " + write.position());
        }
        section.add(write);
        acknowledged.accumulateAndGet(write.position(), Math::max);
        if (write.change().action() == Change.Action.PUBLISH
                && section.fixed.contains(write.change().page())) {
            surelyPublic.accumulateAndGet(write.position(), Math::max);
        }
        totals.count(Totals.Of.WRITES, write.change().action());
    }

    /** The newest position that a writer has been given. */
    long acknowledged() {
        return acknowledged.get();
    }

    /** A recent position for which the change stream must have an event. */
    long surelyPublic() {
        return surelyPublic.get();
    }
}
