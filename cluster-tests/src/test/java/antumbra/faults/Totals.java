package antumbra.faults;

import java.time.Duration;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;

/** What a run did and checked. Any thread may add to it. */
final class Totals {
    enum Of {
        FAULTS("Faults"),
        WRITES("Writes"),
        MISHAPS("Writes refused, or made with the answer lost"),
        READS("Reads checked"),
        EVENTS("Stream events checked"),
        EXCUSED("Failed reads that a fault excused");

        private final String heading;

        Of(String heading) {
            this.heading = heading;
        }
    }

    private final long began = System.nanoTime();
    private final Map<Of, Map<String, Long>> counts = new EnumMap<>(Of.class);
    private final Map<String, Duration> slowest = new TreeMap<>();

    synchronized void count(Of what, Object kind) {
        counts.computeIfAbsent(what, none -> new TreeMap<>()).merge(kind.toString(), 1L, Long::sum);
    }

    synchronized Map<String, Long> byKind(Of what) {
        return new TreeMap<>(counts.getOrDefault(what, Map.of()));
    }

    long sum(Of what) {
        return byKind(what).values().stream().mapToLong(Long::longValue).sum();
    }

    synchronized void took(String what, Duration time) {
        slowest.merge(what, time, BinaryOperator.maxBy(Comparator.naturalOrder()));
    }

    String progress() {
        long faults = sum(Of.FAULTS);
        double seconds = (System.nanoTime() - began) / 1e9;
        return String.format(
                Locale.ROOT,
                "%,d faults, %,d writes, %,d reads checked, %.0f s (%.2f s a fault)",
                faults,
                sum(Of.WRITES),
                sum(Of.READS),
                seconds,
                seconds / Math.max(1, faults));
    }

    synchronized String report() {
        StringJoiner lines = new StringJoiner("\n  ").add(progress());
        Stream.of(Of.values()).forEach(what -> lines.add(what.heading + ": " + sum(what) + " " + byKind(what)));
        slowest.forEach((what, time) -> lines.add("Slowest " + what + ": " + time.toMillis() + " ms"));
        return lines.toString();
    }
}
