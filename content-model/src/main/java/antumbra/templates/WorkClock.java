package antumbra.templates;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.concurrent.TimeUnit;

/** The processor time that one thread has used. A pause, or a wait for a busy processor, does not count. */
final class WorkClock {
    private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();
    private static final boolean MEASURED =
            THREADS.isCurrentThreadCpuTimeSupported() && THREADS.isThreadCpuTimeEnabled();
    /** Asking is a system call, and most pages are done before it is first made. */
    private static final long INTERVAL = TimeUnit.MILLISECONDS.toNanos(20);

    private long askedAt = System.nanoTime();
    private boolean started;
    private long began;
    private long seconds;

    long seconds() {
        long now = System.nanoTime();
        if (now - askedAt >= INTERVAL) {
            askedAt = now;
            long used = MEASURED ? THREADS.getCurrentThreadCpuTime() : now;
            began = started ? began : used;
            started = true;
            seconds = TimeUnit.NANOSECONDS.toSeconds(used - began);
        }
        return seconds;
    }
}
