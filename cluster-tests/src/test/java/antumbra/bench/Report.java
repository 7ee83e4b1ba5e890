package antumbra.bench;

import antumbra.harness.Machine;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Locale;

/** The figures of a run, on the console and in {@code target/bench.txt}. */
final class Report {
    private Report() {}

    static void line(String format, Object... figures) {
        String line = String.format(Locale.ROOT, format, figures) + "\n";
        System.out.print(line);
        Machine.unchecked(() -> Files.writeString(
                Path.of("target/bench.txt"), line, StandardOpenOption.CREATE, StandardOpenOption.APPEND));
    }

    static double percentile(double[] values, int percent) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        return sorted[(sorted.length * percent + 99) / 100 - 1];
    }
}
