package antumbra.local.up;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;

/** Turns SIGINT, SIGTERM and SIGHUP into an interrupt, and holds the JVM until the interrupted work has cleaned up. */
final class StopSignal {

    /** Above the sum of the limits on stopping the nodes and the database. */
    private static final int CLEAN_UP_SECONDS = 180;

    private StopSignal() {}

    static void runUntilStopped(Runnable work) {
        Thread worker = Thread.currentThread();
        AtomicBoolean signalled = new AtomicBoolean();
        CompletableFuture<Boolean> cleanedUp = new CompletableFuture<>();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            if (cleanedUp.isDone()) {
                return;
            }
            signalled.set(true);
            worker.interrupt();
            boolean inTime = cleanedUp
                    .completeOnTimeout(false, CLEAN_UP_SECONDS, TimeUnit.SECONDS)
                    .join();
            // A signal is the normal way to end, so it should not give the JVM's 128 + signal.
            Runtime.getRuntime().halt(inTime ? 0 : 1);
        }));
        try {
            work.run();
        } catch (RuntimeException e) {
            // The interrupt breaks whichever step of the start was under way; that is no error.
            if (!signalled.get()) {
                throw e;
            }
        } finally {
            cleanedUp.complete(true);
        }
    }

    static void await() {
        while (!Thread.interrupted()) {
            LockSupport.park();
        }
    }
}
