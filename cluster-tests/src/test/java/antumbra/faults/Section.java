package antumbra.faults;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Stream;

/** A branch beneath the home page, and what it held at each position. Writers may report their writes in any order. */
final class Section {
    enum Kind {
        /** A few pages that several writers fight over. */
        SHARED(1, 12),
        /** Past 256 pages, a replica answers a listing from its index, and caches it by other rules. */
        ARCHIVE(260, 5),
        /** Pages with a {@linkplain Bodies body}. */
        LARGE(2, 0);

        /** How many pages are only ever edited, renamed and published. */
        final int fixed;

        /** How many more there can be, to which anything happens. */
        final int roaming;

        Kind(int fixed, int roaming) {
            this.fixed = fixed;
            this.roaming = roaming;
        }
    }

    /** @param draft the English title that the page had just before, by its revision; null if it was not read */
    record Write(long position, Change change, String draft) {}

    private record Step(Write write, Pages after) {}

    private static final int WRITES_KEPT = 20_000;

    final Kind kind;
    final UUID top = UUID.randomUUID();
    final List<UUID> fixed;

    private final NavigableMap<Long, Step> steps = new TreeMap<>();

    Section(Kind kind) {
        this.kind = kind;
        fixed = Stream.generate(UUID::randomUUID).limit(kind.fixed).toList();
    }

    /** The word that every page of this section but its top has in its title. */
    String word() {
        return "section" + kind.ordinal();
    }

    synchronized void add(Write write) {
        Pages pages = at(write.position() - 1);
        steps.put(write.position(), new Step(write, pages));
        for (Map.Entry<Long, Step> entry : steps.tailMap(write.position(), true).entrySet()) {
            Write next = entry.getValue().write();
            // One that is not allowed may be once an earlier write is reported. If not, the checker says so.
            pages = pages.allows(next.change()) ? pages.after(next.change()) : pages;
            entry.setValue(new Step(next, pages));
        }
        if (steps.size() > WRITES_KEPT) {
            steps.pollFirstEntry();
        }
    }

    /** It is exact once every write up to the position has been reported. */
    synchronized Pages at(long position) {
        Map.Entry<Long, Step> step = steps.floorEntry(position);
        return step == null ? Pages.NONE : step.getValue().after();
    }

    Pages latest() {
        return at(Long.MAX_VALUE);
    }

    synchronized List<Write> writes(long after, long upTo) {
        return steps.subMap(after, false, Math.max(after, upTo), true).values().stream()
                .map(Step::write)
                .toList();
    }

    /** The pages to which anything happens. */
    List<UUID> roaming(Pages pages) {
        Set<UUID> roaming = new LinkedHashSet<>(pages.ids());
        roaming.remove(top);
        fixed.forEach(roaming::remove);
        return List.copyOf(roaming);
    }
}
