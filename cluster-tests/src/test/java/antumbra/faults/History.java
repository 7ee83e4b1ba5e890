package antumbra.faults;

import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;

/** What writers were told and what readers saw during a fault run. Times are on this process's monotonic clock. */
final class History {
    /**
     * A change to one section that is known to have been made. Where its answer was lost, or a schedule made it, its position is only
     * known to lie between the two bounds.
     *
     * @param pages the section's public pages afterwards, as id to "path title"
     */
    record Write(int section, long earliest, long latest, Map<String, String> pages) {}

    /** What a read covers. */
    enum Kind {
        LISTING,
        SEARCH,
        ITEM
    }

    /** @param id the page asked for by an {@link Kind#ITEM} read */
    record Read(
            String replica,
            int section,
            Kind kind,
            String id,
            long began,
            long ended,
            long minimum,
            long position,
            Map<String, String> pages) {}

    /** A read that got no answer or an error, from a replica that nothing was being done to. */
    record Refusal(String replica, String cause) {}

    final Queue<Write> writes = new ConcurrentLinkedQueue<>();
    final Queue<Read> reads = new ConcurrentLinkedQueue<>();
    final Queue<Refusal> refusals = new ConcurrentLinkedQueue<>();

    private final Map<Map<String, String>, Map<String, String>> states = new ConcurrentHashMap<>();

    /** One copy of each distinct state, so that a long run's reads fit in memory. */
    Map<String, String> shared(Map<String, String> pages) {
        return states.computeIfAbsent(pages, Map::copyOf);
    }
}
