package antumbra.node;

import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** How far one thread has come with a task that the {@link Watchdog} watches. On other threads, the calls do nothing. */
@API(status = API.Status.INTERNAL)
public final class Progress {
    private static final ThreadLocal<@Nullable Progress> CURRENT = new ThreadLocal<>();

    final Thread thread = Thread.currentThread();
    private volatile boolean moved = true;
    private volatile boolean waiting;
    private int stillTicks;
    private long processorTime;

    private Progress() {}

    /** Says that a long task has come a step further. It is cheap enough for every item of a loop. */
    public static void made() {
        note(false);
    }

    /** Says that until the next {@link #made}, this thread waits for another service, under a time limit of its own. */
    public static void awaitsOutside() {
        note(true);
    }

    private static void note(boolean waiting) {
        Progress progress = CURRENT.get();
        if (progress != null) {
            progress.moved = true;
            progress.waiting = waiting;
        }
    }

    static Progress begin() {
        Progress progress = new Progress();
        CURRENT.set(progress);
        return progress;
    }

    static void end() {
        CURRENT.remove();
    }

    /** For how many ticks, with this one, it has stood still. Only the watchdog's thread calls it. */
    int tick() {
        if (moved || waiting || isExcused()) {
            moved = false;
            stillTicks = 0;
        } else {
            stillTicks++;
        }
        return stillTicks;
    }

    /** A wait for the database has its own limit, and would take every node out at once. */
    private boolean isExcused() {
        List<String> classes = Stream.of(thread.getStackTrace())
                .map(StackTraceElement::getClassName)
                .filter(name -> Stream.of("java.", "jdk.", "sun.").noneMatch(name::startsWith))
                .toList();
        if (classes.stream().anyMatch(name -> name.startsWith("org.postgresql.") || name.startsWith("io.agroal."))) {
            return true;
        }
        // Lucene cannot report its steps, and takes minutes to verify or merge a large index.
        long before = processorTime;
        processorTime = ManagementFactory.getThreadMXBean().getThreadCpuTime(thread.getId());
        return processorTime > before && !classes.isEmpty() && classes.get(0).startsWith("org.apache.lucene.");
    }
}
