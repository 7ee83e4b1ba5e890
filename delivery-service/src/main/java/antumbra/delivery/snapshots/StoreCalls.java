package antumbra.delivery.snapshots;

import antumbra.node.Progress;
import antumbra.queue.Daemons;
import antumbra.queue.Failures;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Calls a store on other threads, so that even a call which no interrupt ends, as to a dead mount, has a time limit. */
final class StoreCalls {
    private static final int AT_ONCE = 3;

    private final ExecutorService threads = Daemons.pool("snapshot-store", 2 * AT_ONCE, 2 * AT_ONCE);
    private final Duration limit;

    StoreCalls(Duration limit) {
        this.limit = limit;
    }

    <T> T call(Callable<T> call) throws IOException {
        return await(submit(call));
    }

    /** Makes a few calls at a time, and gives up the rest when one fails. */
    <T> void callAll(List<Callable<T>> calls) throws IOException {
        Deque<Future<T>> running = new ArrayDeque<>();
        try {
            for (Callable<T> call : calls) {
                if (running.size() == AT_ONCE) {
                    await(running.remove());
                }
                running.add(submit(call));
            }
            while (!running.isEmpty()) {
                await(running.remove());
            }
        } finally {
            running.forEach(call -> call.cancel(true));
        }
    }

    private <T> Future<T> submit(Callable<T> call) throws IOException {
        try {
            return threads.submit(call);
        } catch (RejectedExecutionException full) {
            throw new IOException("Earlier calls to the snapshots' store still hang.", full);
        }
    }

    private <T> T await(Future<T> call) throws IOException {
        Progress.awaitsOutside();
        try {
            return call.get(limit.toNanos(), TimeUnit.NANOSECONDS);
        } catch (TimeoutException silent) {
            call.cancel(true);
            throw new IOException("The snapshots' store did not answer within antumbra.snapshots.timeout.", silent);
        } catch (InterruptedException stopping) {
            call.cancel(true);
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("Interrupted while waiting for the snapshots' store.");
        } catch (ExecutionException failed) {
            Throwable cause = failed.getCause();
            if (cause instanceof RuntimeException unchecked) {
                throw unchecked;
            }
            throw new IOException(Failures.describe(cause == null ? failed : cause), cause);
        } finally {
            Progress.made();
        }
    }
}
