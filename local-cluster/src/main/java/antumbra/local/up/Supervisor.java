package antumbra.local.up;

import antumbra.local.system.ChildProcess;
import antumbra.local.system.Failure;
import antumbra.local.system.Log;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Keeps one process running: starts it again when it ends, ever more slowly while it keeps ending. */
final class Supervisor {

    private static final Duration FIRST_DELAY = Duration.ofMillis(250);
    private static final Duration LONGEST_DELAY = Duration.ofSeconds(10);

    /** A process that lasted this long was not in a crash loop. */
    private static final Duration STEADY_AFTER = Duration.ofSeconds(15);

    /** Short, since an orderly stop would wait for the threads that are stuck. */
    private static final Duration USELESS_GRACE = Duration.ofSeconds(5);

    private final String name;
    private final Log log;
    private final Console console;
    private final Supplier<ChildProcess> launcher;
    private final Consumer<ChildProcess> onLaunch;
    private final CompletableFuture<Boolean> stopping = new CompletableFuture<>();
    private @Nullable ChildProcess process;
    private int restarts;

    Supervisor(
            String name, Log log, Console console, Supplier<ChildProcess> launcher, Consumer<ChildProcess> onLaunch) {
        this.name = name;
        this.log = log;
        this.console = console;
        this.launcher = launcher;
        this.onLaunch = onLaunch;
    }

    /** The first launch is on the caller's thread, which so learns at once if the process cannot start. */
    void start() {
        launch();
        Thread watcher = new Thread(this::keepRunning, "supervise-" + name);
        watcher.setDaemon(true);
        watcher.start();
    }

    /** Shares a lock with {@link #askToStop}, so that no process is launched behind a stop. */
    private synchronized void launch() {
        if (!stopping.isDone()) {
            process = launcher.get();
            onLaunch.accept(process);
        }
    }

    private void keepRunning() {
        long delay = FIRST_DELAY.toMillis();
        for (ChildProcess watched = current(); watched != null; watched = current()) {
            long since = System.nanoTime();
            int code = watched.awaitExit();
            if (System.nanoTime() - since > STEADY_AFTER.toNanos()) {
                delay = FIRST_DELAY.toMillis();
            }
            if (stopsWithin(delay)) {
                return;
            }
            console.warn(name + " ended with code " + code + "; starting it again. Its log is " + log.file());
            relaunch();
            delay = Math.min(delay * 2, LONGEST_DELAY.toMillis());
        }
    }

    private synchronized void relaunch() {
        restarts++;
        try {
            launch();
        } catch (Failure e) {
            console.warn("While restarting " + name + ": " + e.getMessage());
        }
    }

    boolean stopsWithin(long millis) {
        return stopping.copy()
                .completeOnTimeout(false, millis, TimeUnit.MILLISECONDS)
                .join();
    }

    synchronized @Nullable ChildProcess current() {
        return process;
    }

    /** Ends a process that runs but is of no use. It is then started again like any other that ends. */
    void end(ChildProcess useless, String symptom) {
        if (!stopping.isDone() && useless.handle().isAlive()) {
            console.warn(name + " " + symptom + "; stopping it.");
            useless.stopSignal().send(useless.handle());
            useless.awaitOrKill(USELESS_GRACE);
        }
    }

    /** Throws, with the end of the log, once the process has ended this many times. */
    synchronized void requireFewerExitsThan(int limit) {
        if (process != null && !process.handle().isAlive() && restarts + 1 >= limit) {
            throw failure("keeps ending, last with code " + process.awaitExit());
        }
    }

    Failure failure(String symptom) {
        return new Failure(name + " " + symptom + ". " + log.tail());
    }

    synchronized void askToStop() {
        stopping.complete(true);
        if (process != null) {
            process.stopSignal().send(process.handle());
        }
    }

    void awaitStop(Duration grace) {
        ChildProcess last = current();
        if (last != null && !last.awaitOrKill(grace)) {
            console.warn(name + " did not stop in time and was killed.");
        }
    }
}
