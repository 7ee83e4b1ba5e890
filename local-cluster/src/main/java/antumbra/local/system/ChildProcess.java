package antumbra.local.system;

import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** A long-running process whose output goes to a log. Waits ignore interrupts, so that a stop always finishes. */
public final class ChildProcess {

    private static final Duration KILL_LIMIT = Duration.ofSeconds(10);

    private final Process process;
    private final Signal stopSignal;
    private final CompletableFuture<Void> logged = new CompletableFuture<>();

    private ChildProcess(Process process, Signal stopSignal) {
        this.process = process;
        this.stopSignal = stopSignal;
    }

    public static ChildProcess start(ProcessBuilder command, Signal stopSignal, Log log) {
        try {
            ChildProcess child =
                    new ChildProcess(command.redirectErrorStream(true).start(), stopSignal);
            child.process.getOutputStream().close();
            child.copyOutputTo(log);
            return child;
        } catch (IOException e) {
            throw new Failure("Cannot start a process", e);
        }
    }

    private void copyOutputTo(Log log) {
        Thread copier = new Thread(
                () -> {
                    log.copyFrom(process.getInputStream());
                    logged.complete(null);
                },
                "log-" + process.pid());
        copier.setDaemon(true);
        copier.start();
    }

    public ProcessHandle handle() {
        return process.toHandle();
    }

    /** The signal that asks this process for an orderly stop. */
    public Signal stopSignal() {
        return stopSignal;
    }

    /** Blocks until the process has ended and its last words are in the log, and returns its exit code. */
    public int awaitExit() {
        int code = process.onExit().join().exitValue();
        // A grandchild may still hold the pipe open.
        logged.completeOnTimeout(null, 1, TimeUnit.SECONDS).join();
        return code;
    }

    /** Gives the process this long to end, then kills it. Returns whether it ended by itself. */
    public boolean awaitOrKill(Duration grace) {
        if (endsWithin(process, grace)) {
            awaitExit();
            return true;
        }
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        handle().destroyForcibly();
        endsWithin(process, KILL_LIMIT);
        return false;
    }

    static boolean endsWithin(Process process, Duration limit) {
        return process.onExit()
                .thenApply(ended -> true)
                .completeOnTimeout(false, limit.toMillis(), TimeUnit.MILLISECONDS)
                .join();
    }
}
