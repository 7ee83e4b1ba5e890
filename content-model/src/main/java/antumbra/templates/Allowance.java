package antumbra.templates;

import io.quarkus.qute.TemplateException;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import org.jspecify.annotations.Nullable;

/**
 * What rendering one page may still take. Steps and time grow with the content that is read, so a page is not refused
 * for being long. After the first failure, every further step fails at once in the same way.
 */
final class Allowance {
    static final int MAX_LOOP = 100_000;
    /** From this length, a text is worth keeping track of. */
    static final int LONG_TEXT = 1 << 16;

    private static final int STEPS = 500_000;
    private static final int MAX_STEPS = 5_000_000;
    private static final int SECONDS = 3;
    private static final int MAX_SECONDS = 30;
    private static final int CHARACTERS_FOR_A_SECOND = 128 << 10;
    private static final int MAX_DEPTH = 250;
    private static final int MAX_DEPTH_WITH_BLOCKS = 1000;
    private static final int MAX_MEGABYTES = 32;
    private static final int MAX_MEGABYTES_MADE = 64;

    private static final int ORDINARY_STEPS = 100_000;
    private static final int ORDINARY_SECONDS = 1;
    private static final int ORDINARY_CHARACTERS = 4 << 20;

    private final WorkClock clock = new WorkClock();
    private final Set<String> counted = Collections.newSetFromMap(new IdentityHashMap<>());
    private @Nullable Runnable whenHeavy;
    private int steps;
    private int depth;
    private int depthAtTemplate;
    private long read;
    private long made;
    private long written;
    private boolean spent;
    private @Nullable TemplateFailure failure;

    void whenHeavy(Runnable listener) {
        whenHeavy = listener;
    }

    /** Returns what {@link #leaveTemplate} takes. */
    int enterTemplate() {
        int outer = depthAtTemplate;
        depthAtTemplate = depth;
        enter();
        return outer;
    }

    void leaveTemplate(int outer) {
        leave();
        depthAtTemplate = outer;
    }

    void enter() {
        long mostSteps = Math.min(MAX_STEPS, STEPS + read);
        if (++steps > mostSteps) {
            throw passed("A page can take at most " + mostSteps + " steps to render.");
        }
        if (++depth - depthAtTemplate > MAX_DEPTH || depth > MAX_DEPTH_WITH_BLOCKS) {
            throw passed("Sections and includes can be nested at most " + MAX_DEPTH + " deep, and "
                    + MAX_DEPTH_WITH_BLOCKS + " with those of the blocks inside.");
        }
        checkTime();
    }

    void leave() {
        depth--;
    }

    void checkTime() {
        long seconds = Math.min(MAX_SECONDS, SECONDS + read / CHARACTERS_FOR_A_SECOND);
        long worked = clock.seconds();
        heavyIf(steps > ORDINARY_STEPS || worked >= ORDINARY_SECONDS);
        if (worked >= seconds) {
            throw passed("A page can take at most " + seconds + " s to render.");
        }
    }

    /** Counts content, which earns steps and time. */
    void read(long characters) {
        read += characters;
        make(characters);
    }

    /** Counts text that is read or put together, whether it is written or not. */
    void make(long characters) {
        expect(characters);
        made += characters;
    }

    /** A long text counts once, however often a template names it. */
    void make(String text) {
        if (text.length() < LONG_TEXT || counted.add(text)) {
            make(text.length());
        }
    }

    /** Refuses a text before it is put together. */
    void expect(long characters) {
        heavyIf(made + characters > ORDINARY_CHARACTERS);
        if (made + characters > (long) MAX_MEGABYTES_MADE << 20) {
            throw passed("A page can be made from at most " + MAX_MEGABYTES_MADE + " MB of text.");
        }
    }

    /** How much output is held so far. */
    long written() {
        return written;
    }

    void setWritten(long characters) {
        written = characters;
        heavyIf(characters > ORDINARY_CHARACTERS);
        if (characters > MAX_MEGABYTES << 20) {
            throw passed("A page can be at most " + MAX_MEGABYTES + " MB long.");
        }
    }

    /** Returns the page's first failure. */
    TemplateFailure fail(Throwable thrown) {
        if (failure == null) {
            failure = TemplateFailure.of(thrown);
        }
        return failure;
    }

    /**
     * Nothing in a template is asynchronous, so a stage that is not done never will be: Qute's {@code let} drops what
     * is thrown inside it, and leaves its result open.
     */
    <T> T resultOf(CompletionStage<T> stage) {
        CompletableFuture<T> result = stage.toCompletableFuture();
        if (!result.isDone()) {
            throw fail(new TemplateException("An expression inside a let could not be worked out."));
        }
        return result.join();
    }

    /** After a template has failed, another may be rendered in its place. A limit that was passed stays passed. */
    void startOver() {
        depth = 0;
        depthAtTemplate = 0;
        failure = spent ? failure : null;
    }

    private TemplateFailure passed(String limit) {
        spent = true;
        return fail(new TemplateFailure(limit));
    }

    private void heavyIf(boolean heavy) {
        if (failure != null) {
            throw failure;
        }
        Runnable listener = whenHeavy;
        if (heavy && listener != null) {
            whenHeavy = null;
            try {
                listener.run();
            } catch (RuntimeException stopped) {
                throw fail(stopped);
            }
        }
    }
}
