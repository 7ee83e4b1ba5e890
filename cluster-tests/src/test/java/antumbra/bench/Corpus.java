package antumbra.bench;

import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The benchmarks' text. */
final class Corpus {
    private Corpus() {}

    /** About 2 KB of words, few of them common and most rare. */
    static String text(Random random) {
        return IntStream.range(0, 400)
                .mapToObj(i -> "w" + Integer.toString((int) Math.pow(50_000, random.nextDouble()) + 1000, 36))
                .collect(Collectors.joining(" "));
    }
}
