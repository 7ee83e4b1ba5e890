package antumbra.templates;

import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** What rendering one page may still take. Once a limit is passed, every further step fails at once. */
final class Allowance {
    static final int MAX_LOOP = 100_000;
    private static final int MAX_SECONDS = 3;
    private static final int MAX_STEPS = 500_000;
    private static final int MAX_DEPTH = 250;
    private static final int MAX_MEGABYTES = 4;
    private static final int MAX_MEGABYTES_MADE = 32;

    private final long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(MAX_SECONDS);
    private int steps;
    private int depth;
    private long made;
    private long written;
    private @Nullable TemplateFailure passed;

    void enter() {
        require(++steps <= MAX_STEPS, "A page can take at most " + MAX_STEPS + " steps to render.");
        require(++depth <= MAX_DEPTH, "Sections and includes can be nested at most " + MAX_DEPTH + " deep.");
        checkTime();
    }

    void leave() {
        depth--;
    }

    void checkTime() {
        require(System.nanoTime() - deadline < 0, "A page can take at most " + MAX_SECONDS + " s to render.");
    }

    /** Counts text that is read or put together, whether it is written or not. */
    void make(long characters) {
        made += characters;
        require(
                made <= (long) MAX_MEGABYTES_MADE << 20,
                "A page can be made from at most " + MAX_MEGABYTES_MADE + " MB of text.");
    }

    /** How much output is held so far. */
    long written() {
        return written;
    }

    void setWritten(long characters) {
        written = characters;
        require(characters <= MAX_MEGABYTES << 20, "A page can be at most " + MAX_MEGABYTES + " MB long.");
    }

    private void require(boolean kept, String limit) {
        if (!kept && passed == null) {
            passed = new TemplateFailure(limit);
        }
        if (passed != null) {
            throw passed;
        }
    }
}
