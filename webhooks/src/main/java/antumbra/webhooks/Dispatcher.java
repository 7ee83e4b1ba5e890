package antumbra.webhooks;

import antumbra.cluster.Database;
import antumbra.cluster.ThisNode;
import antumbra.cluster.WakeUps;
import antumbra.election.Deposed;
import antumbra.election.Election;
import antumbra.election.Term;
import antumbra.queue.Follower;
import antumbra.queue.QueueConsumer;
import antumbra.queue.Sql;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.UUID;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jboss.logging.Logger;

/**
 * The leader's rounds: record what has been answered, read the queue, and start what is due. It never waits for a
 * receiver, and takes one connection however many requests are under way.
 */
@Singleton
final class Dispatcher {
    private static final Logger LOG = Logger.getLogger(Dispatcher.class);
    private static final Duration RECOUNT = Duration.ofSeconds(2);

    private record Taken(QueueConsumer.Batch batch, List<Claim> claims) {}

    private final Database database;
    private final Election election;
    private final WakeUps wakeUps;
    private final Sender sender;
    private final Outbox outbox;
    private final WebhookMetrics metrics;
    private final Follower rounds = new Follower("webhooks", Duration.ofSeconds(1), Duration.ofMillis(10), this::round);
    private final Queue<Result> answered = new ConcurrentLinkedQueue<>();
    private final Map<UUID, Claim> underWay = new HashMap<>();
    private boolean listening;
    private long recountAt = System.nanoTime();

    Dispatcher(
            Database database,
            Election election,
            WakeUps wakeUps,
            Sender sender,
            WebhookSettings settings,
            MeterRegistry registry) {
        this.database = database;
        this.election = election;
        this.wakeUps = wakeUps;
        this.sender = sender;
        outbox = new Outbox(settings.retryDelays(), settings.concurrency());
        metrics = new WebhookMetrics(registry);
    }

    void start(@Observes StartupEvent event, ThisNode node) {
        if (!node.subscriber()) {
            rounds.start();
        }
    }

    void stop(@Observes ShutdownEvent event) {
        rounds.close();
    }

    private void round() {
        Term term = election.term();
        if (term == null) {
            metrics.pending(0);
        }
        // Also once the term is over, or the next leader would send again what has arrived.
        recordAnswers();
        if (term == null) {
            return;
        }
        Taken taken;
        try {
            taken = database.transaction(connection -> take(connection, term)).orElse(null);
        } catch (Deposed over) {
            return;
        }
        if (taken == null) {
            metrics.pending(0);
            return;
        }
        taken.claims().forEach(this::send);
        followUp(taken.batch());
    }

    private void recordAnswers() {
        List<Result> results = List.copyOf(answered);
        if (results.isEmpty()) {
            return;
        }
        database.transaction(connection -> {
            begin(connection);
            for (Result result : results) {
                outbox.record(connection, result);
            }
            return true;
        });
        for (Result result : results) {
            answered.remove();
            underWay.remove(result.claim().id());
            metrics.count(outbox.stateAfter(result));
        }
    }

    private Optional<Taken> take(Connection transaction, Term term) throws SQLException {
        if (!FanOut.isNeeded(transaction)) {
            return Optional.empty();
        }
        begin(transaction);
        List<Subscription> enabled = Subscription.all(transaction).stream()
                .filter(Subscription::enabled)
                .toList();
        QueueConsumer.Batch batch = FanOut.advance(transaction, enabled);
        List<Claim> claims = new ArrayList<>();
        for (Subscription subscription : enabled) {
            claims.addAll(outbox.claim(transaction, subscription, underWay.values()));
        }
        if (!batch.isEmpty() || !claims.isEmpty()) {
            term.fence(transaction);
        }
        return Optional.of(new Taken(batch, claims));
    }

    /** An import fills the table within seconds, and a plan kept from when it was empty would then scan it. */
    private static void begin(Connection transaction) throws SQLException {
        Subscription.lock(transaction);
        Sql.update(transaction, "set local plan_cache_mode = force_custom_plan");
    }

    private void send(Claim claim) {
        underWay.put(claim.id(), claim);
        sender.send(claim, result -> {
            answered.add(result);
            rounds.wake();
        });
    }

    private void followUp(QueueConsumer.Batch batch) {
        QueueConsumer.Gap gap = batch.gap();
        if (gap != null) {
            LOG.warnf("Positions %d to %d were pruned before webhooks were made of them", gap.from(), gap.to());
            metrics.countGap();
        }
        if (!batch.isEmpty()) {
            rounds.wake();
        }
        // Not before it is needed, since listening can take a connection of its own.
        if (!listening) {
            listening = true;
            wakeUps.subscribe(rounds::wake);
        }
        if (System.nanoTime() - recountAt >= 0) {
            recountAt = System.nanoTime() + RECOUNT.toNanos();
            metrics.pending(database.transaction(Outbox::countPending));
        }
    }
}
