package antumbra.store;

import antumbra.cluster.LeaderCode;
import antumbra.content.Content;
import antumbra.content.Outline;
import antumbra.model.ProblemCode;
import antumbra.model.Rejection;
import antumbra.queue.Daemons;
import antumbra.schema.ContentType;
import antumbra.store.events.ContentChanging;
import antumbra.store.events.ContentPublishing;
import antumbra.store.events.ContentSaving;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.inject.spi.BeanManager;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jboss.logging.Logger;

/** Raises the editorial events. */
@Singleton
final class Notifications implements LeaderCode {
    private static final Logger LOG = Logger.getLogger(Notifications.class);

    /** Within the time for which the database lets an action's transaction idle. */
    private static final Duration VETO_LIMIT = Duration.ofSeconds(3);

    private static final int MAX_QUEUED = 10_000;

    private final ScheduledThreadPoolExecutor alarms = new ScheduledThreadPoolExecutor(1, Daemons.named("veto-alarm"));
    private final ExecutorService background = Daemons.pool("content-events", 1, MAX_QUEUED);
    private final Event<Object> events;
    private final BeanManager beans;

    Notifications(Event<Object> events, BeanManager beans) {
        this.events = events;
        this.beans = beans;
        alarms.setRemoveOnCancelPolicy(true);
    }

    void before(ContentChanging change) {
        Alarm alarm = new Alarm(Thread.currentThread());
        Future<?> set = alarms.schedule(alarm::ring, VETO_LIMIT.toMillis(), TimeUnit.MILLISECONDS);
        RuntimeException failure = null;
        try {
            events.fire(change);
        } catch (RuntimeException thrown) {
            failure = thrown;
        } catch (AssertionError | LinkageError | StackOverflowError thrown) {
            failure = new IllegalStateException(thrown);
        } finally {
            set.cancel(false);
        }
        if (alarm.stop()) {
            throw new IllegalStateException("An observer of "
                    + change.getClass().getSimpleName() + " took longer than " + VETO_LIMIT.toSeconds() + " s.");
        }
        if (failure != null) {
            throw failure;
        }
        if (!change.vetoes().isEmpty()) {
            throw new Rejection(ProblemCode.VETOED, null, String.join(" ", change.vetoes()));
        }
    }

    /** The change is committed, so an observer that throws must not make it look as if it had failed. */
    void after(Object event) {
        try {
            events.fire(event);
        } catch (RuntimeException | AssertionError | LinkageError | StackOverflowError failure) {
            LOG.errorf(failure, "An observer of %s failed", event);
        }
    }

    /** For the leader's work, which a slow observer must not hold up. */
    void afterInBackground(Object event) {
        try {
            background.execute(() -> after(event));
        } catch (RejectedExecutionException full) {
            LOG.errorf("%s was not raised, because observers are %d events behind", event, MAX_QUEUED);
        }
    }

    /** Interrupts a thread, unless that has stopped it first. */
    private static final class Alarm {
        private final Thread thread;
        private boolean stopped;
        private boolean rang;

        Alarm(Thread thread) {
            this.thread = thread;
        }

        synchronized void ring() {
            if (!stopped) {
                rang = true;
                thread.interrupt();
            }
        }

        /** Returns whether it rang, and then clears the interrupt. */
        synchronized boolean stop() {
            stopped = true;
            if (rang) {
                Thread.interrupted();
            }
            return rang;
        }
    }

    @Override
    public List<String> names() {
        UUID none = Outline.NO_PARENT;
        ContentType type = new ContentType(
                none,
                "",
                "",
                ContentType.Kind.DOCUMENT,
                null,
                null,
                null,
                false,
                false,
                false,
                null,
                List.of(),
                List.of(),
                List.of(),
                null,
                List.of());
        Content content = new Content(List.of(), List.of(), null);
        // CDI finds observers only for an instance of the event.
        return Stream.of(new ContentSaving(none, type, content, ""), new ContentPublishing(none, type, content, ""))
                .flatMap(event -> beans.resolveObserverMethods(event).stream())
                .map(observer -> "veto " + observer.getBeanClass().getName())
                .toList();
    }
}
