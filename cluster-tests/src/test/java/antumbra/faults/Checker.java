package antumbra.faults;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Holds a history to the promises. It knows only what clients saw, and nothing of how replicas work. */
final class Checker {
    private Checker() {}

    static List<String> violations(History history) {
        List<String> violations = new ArrayList<>();
        Map<Integer, NavigableMap<Long, History.Write>> sections = new HashMap<>();
        Set<Long> positions = new HashSet<>();
        for (History.Write write : history.writes) {
            sections.computeIfAbsent(write.section(), section -> new TreeMap<>())
                    .put(write.latest(), write);
            if (write.earliest() == write.latest() && !positions.add(write.latest())) {
                violations.add("two writes were given position " + write.latest());
            }
        }
        for (History.Read read : history.reads) {
            if (read.position() < read.minimum()) {
                violations.add("older than its minimum position: " + read);
            }
            List<Map<String, String>> possible = possible(sections.get(read.section()), read.position());
            if (possible.stream().noneMatch(pages -> visibleTo(read, pages).equals(read.pages()))) {
                violations.add(
                        "torn, stale or missing an acknowledged write: " + read + ", but expected one of " + possible);
            }
        }
        history.reads.stream()
                .collect(Collectors.groupingBy(History.Read::replica))
                .values()
                .forEach(reads -> checkOrder(reads, violations));
        history.refusals.forEach(refusal -> violations.add("an undisturbed replica failed a read: " + refusal));
        return violations;
    }

    /** The last write certainly made by the position, and the next if it may have been. */
    private static List<Map<String, String>> possible(NavigableMap<Long, History.Write> writes, long position) {
        Map.Entry<Long, History.Write> next = writes.higherEntry(position);
        Map<String, String> certain = writes.floorEntry(position) == null
                ? Map.of()
                : writes.floorEntry(position).getValue().pages();
        return next != null && next.getValue().earliest() <= position
                ? List.of(certain, next.getValue().pages())
                : List.of(certain);
    }

    private static Map<String, String> visibleTo(History.Read read, Map<String, String> pages) {
        if (read.kind() != History.Kind.ITEM) {
            return pages;
        }
        return pages.containsKey(read.id()) ? Map.of(read.id(), pages.get(read.id())) : Map.of();
    }

    /** A read that began after another had ended, by any client, must not show an older position. */
    private static void checkOrder(List<History.Read> reads, List<String> violations) {
        List<History.Read> byEnd = reads.stream()
                .sorted(Comparator.comparingLong(History.Read::ended))
                .toList();
        int ended = 0;
        long shown = -1;
        for (History.Read read : reads.stream()
                .sorted(Comparator.comparingLong(History.Read::began))
                .toList()) {
            for (; ended < byEnd.size() && byEnd.get(ended).ended() < read.began(); ended++) {
                shown = Math.max(shown, byEnd.get(ended).position());
            }
            if (read.position() < shown) {
                violations.add("went back from position " + shown + ": " + read);
            }
        }
    }
}
