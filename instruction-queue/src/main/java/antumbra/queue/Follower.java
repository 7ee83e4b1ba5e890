package antumbra.queue;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.apiguardian.api.API;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Runs a poll on its own thread: at every interval, which is the guarantee, and sooner when woken. A wake-up that
 * arrives during a poll causes one more, so none is lost. A poll that throws is tried again.
 */
@API(status = API.Status.INTERNAL)
public final class Follower implements AutoCloseable {
    /** One look at the queue. */
    @FunctionalInterface
    public interface Poll {
        void run() throws Exception;
    }

    private static final Logger LOG = Logger.getLogger(Follower.class);
    private static final Duration STOP_LIMIT = Duration.ofSeconds(10);
    private static final Duration LONGEST_REST = Duration.ofSeconds(1);

    private final Semaphore wakeUps = new Semaphore(0);
    private final CountDownLatch closed = new CountDownLatch(1);
    private final Duration interval;
    private final Duration pause;
    private final Poll poll;
    private final Thread thread;
    private @Nullable String lastFailure;

    /** @param pause the least time between two polls, however often the follower is woken */
    public Follower(String name, Duration interval, Duration pause, Poll poll) {
        this.interval = interval;
        this.pause = pause;
        this.poll = poll;
        thread = new Thread(this::follow, name);
        thread.setDaemon(true);
    }

    public void start() {
        thread.start();
    }

    public void wake() {
        if (wakeUps.availablePermits() == 0) {
            wakeUps.release();
        }
    }

    /** Whether its thread has ended although it was not closed, as when even the report of a failure fails. */
    public boolean hasDied() {
        return thread.getState() == Thread.State.TERMINATED && closed.getCount() > 0;
    }

    private void follow() {
        try {
            while (closed.getCount() > 0) {
                wakeUps.drainPermits();
                // After a failure, wake-ups must not turn the retries into a busy loop.
                Duration rest = pollOnce() ? pause : Collections.min(List.of(interval.dividedBy(4), LONGEST_REST));
                if (!closed.await(rest.toNanos(), TimeUnit.NANOSECONDS)) {
                    wakeUps.tryAcquire(interval.minus(rest).toNanos(), TimeUnit.NANOSECONDS);
                }
            }
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        }
    }

    private boolean pollOnce() {
        try {
            poll.run();
            if (lastFailure != null) {
                LOG.infof("%s works again", thread.getName());
                lastFailure = null;
            }
            return true;
        } catch (Exception | Error failure) {
            String cause = Failures.describe(failure);
            if (!cause.equals(lastFailure) && closed.getCount() > 0) {
                LOG.warnf(
                        Failures.isOutage(failure) ? null : failure,
                        "%s failed and will try again: %s",
                        thread.getName(),
                        cause);
            }
            lastFailure = cause;
            return false;
        }
    }

    /** Lets a running poll finish. It is never interrupted, since that would close the files it is writing. */
    @Override
    public void close() {
        closed.countDown();
        wakeUps.release();
        try {
            thread.join(STOP_LIMIT.toMillis());
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        }
    }
}
