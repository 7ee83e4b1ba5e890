package antumbra.delivery.changes;

import io.vavr.collection.Vector;
import io.vertx.core.buffer.Buffer;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * Every event after one position and up to another. It is immutable, so clients read it without a lock.
 *
 * @param end never beyond what this replica shows
 */
record History(long start, long end, Vector<Event> events, long bytes) {
    static final int MAX_BYTES = 16 << 20;

    private static final Comparator<Event> BY_POSITION = Comparator.comparingLong(Event::position);

    static History at(long position) {
        return new History(position, position, Vector.empty(), 0);
    }

    History with(Event event) {
        return new History(
                        start,
                        event.position(),
                        events.append(event),
                        bytes + event.bytes().length())
                .trimmed(start);
    }

    /** Says that nothing more happened up to the position, and forgets what lies over so many positions before it. */
    History upTo(long position, int positions) {
        return new History(start, position, events, bytes).trimmed(Math.max(start, position - positions));
    }

    private History trimmed(long from) {
        long first = from;
        long left = bytes;
        int dropped = 0;
        while (dropped < events.size()
                && (left > MAX_BYTES || events.get(dropped).position() <= first)) {
            Event oldest = events.get(dropped++);
            first = Math.max(first, oldest.position());
            left -= oldest.bytes().length();
        }
        return new History(first, end, events.drop(dropped), left);
    }

    @Nullable
    Event after(long position) {
        int found = events.search(new Event(position + 1, Buffer.buffer(0)), BY_POSITION);
        int index = found < 0 ? -found - 1 : found;
        return index < events.size() ? events.get(index) : null;
    }
}
