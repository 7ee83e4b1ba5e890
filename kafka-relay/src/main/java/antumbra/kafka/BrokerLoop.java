package antumbra.kafka;

import static java.util.Objects.requireNonNullElse;

import antumbra.queue.Failures;
import antumbra.queue.Follower;
import java.time.Duration;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jboss.logging.Logger;

/** A thread that waits for the broker. An outage is logged once for each cause, and never holds up a stop. */
final class BrokerLoop implements AutoCloseable {
    private static final class Unavailable extends RuntimeException {
        private static final long serialVersionUID = 1;

        Unavailable(String cause) {
            super(cause);
        }
    }

    private static final Logger LOG = Logger.getLogger(BrokerLoop.class);
    private static final Duration ANSWER_LIMIT = Duration.ofSeconds(15);
    private static final Duration RETRY = Duration.ofSeconds(1);
    private static final Duration REMINDER = Duration.ofMinutes(5);

    private final String name;
    private final Follower follower;
    private final CompletableFuture<Void> closed = new CompletableFuture<>();
    private final Set<String> toldCauses = new HashSet<>();
    private long toldSince;

    BrokerLoop(String name, Duration interval, Follower.Poll work) {
        this.name = name;
        follower = new Follower(name, interval, Duration.ZERO, () -> attempt(work));
    }

    void start() {
        follower.start();
    }

    void wake() {
        follower.wake();
    }

    /** The broker's answer. Without one, the work ends here and is tried again. */
    <T> T await(CompletableFuture<T> answer) throws InterruptedException {
        try {
            CompletableFuture.anyOf(closed, answer).get(ANSWER_LIMIT.toMillis(), TimeUnit.MILLISECONDS);
            if (!answer.isDone()) {
                throw new Unavailable("This node is stopping.");
            }
            return answer.get();
        } catch (ExecutionException failed) {
            throw new Unavailable(Failures.describe(requireNonNullElse(failed.getCause(), failed)));
        } catch (TimeoutException silent) {
            throw new Unavailable("No answer in " + ANSWER_LIMIT.toSeconds() + " s.");
        }
    }

    /** The work says when it has got through, since one answer can come from the client's cache. */
    void succeeded() {
        if (!toldCauses.isEmpty()) {
            LOG.infof("%s works again", name);
            toldCauses.clear();
        }
    }

    private void attempt(Follower.Poll work) throws Exception {
        try {
            work.run();
        } catch (Unavailable outage) {
            if (!closed.isDone()) {
                tell(String.valueOf(outage.getMessage()));
            }
            CompletableFuture<Void> rest =
                    new CompletableFuture<Void>().completeOnTimeout(null, RETRY.toMillis(), TimeUnit.MILLISECONDS);
            CompletableFuture.anyOf(closed, rest).get();
        }
    }

    private void tell(String cause) {
        if (toldCauses.isEmpty() || System.nanoTime() - toldSince > REMINDER.toNanos()) {
            toldCauses.clear();
            toldSince = System.nanoTime();
        }
        // Counts and times differ at each attempt.
        if (toldCauses.add(cause.replaceAll("\\d+", ""))) {
            LOG.warnf("%s cannot use the topic and will keep trying: %s", name, cause);
        }
    }

    @Override
    public void close() {
        closed.complete(null);
        follower.close();
    }
}
