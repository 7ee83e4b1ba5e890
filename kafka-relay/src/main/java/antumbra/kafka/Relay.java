package antumbra.kafka;

import static java.util.Objects.requireNonNull;

import antumbra.cluster.Database;
import antumbra.cluster.WakeUps;
import antumbra.election.Deposed;
import antumbra.election.Election;
import antumbra.election.Term;
import antumbra.queue.QueueConsumer;
import antumbra.queue.QueueConsumer.Batch;
import antumbra.queue.QueueConsumer.Gap;
import antumbra.queue.Sql;
import io.micrometer.core.instrument.Counter;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import org.jboss.logging.Logger;

/**
 * While this node leads, reads a batch, sends it and then moves the cursor. The reading and the moving are short
 * transactions of their own, so nothing in the database waits for the broker.
 */
final class Relay implements AutoCloseable {
    static final QueueConsumer CURSOR = new QueueConsumer("kafka");

    private static final Logger LOG = Logger.getLogger(Relay.class);
    private static final int BATCH = 500;
    private static final Duration POLL = Duration.ofSeconds(1);

    /** Without LISTEN only a poll finds another node's commit, and every replica's wake-up waits for it. */
    private static final Duration UNAIDED_POLL = Duration.ofMillis(100);

    private final Database database;
    private final Election election;
    private final Opening<Topic> topic;
    private final Counter gaps;
    private final BrokerLoop loop;
    private final Outbox outbox;
    private long toldGapFrom = -1;

    Relay(Database database, Election election, WakeUps wakeUps, Channels channels, Counter gaps) {
        this.database = database;
        this.election = election;
        this.gaps = gaps;
        topic = new Opening<>(channels::openRelay);
        outbox = new Outbox(event -> topic.channel().join().send(event));
        loop = new BrokerLoop("kafka-relay", wakeUps.listens() ? POLL : UNAIDED_POLL, this::poll);
        wakeUps.subscribe(loop::wake);
    }

    void start() {
        loop.start();
    }

    private void poll() throws InterruptedException {
        Term term = election.term();
        if (term == null) {
            return;
        }
        Batch batch = database.transaction(Relay::next);
        if (!batch.isEmpty() && send(term, events(batch))) {
            advance(term, batch);
        }
    }

    /** Starting at the head would lose what was published between a first start and its first election. */
    private static Batch next(Connection connection) throws SQLException {
        CURSOR.registerAtOldest(connection);
        return CURSOR.next(connection, BATCH);
    }

    private List<Event> events(Batch batch) throws InterruptedException {
        Gap gap = batch.gap();
        if (gap != null) {
            tell(gap);
        }
        // Asked for every batch: if the topic is out of reach, each send would wait its own turn to find that out.
        int partitions = loop.await(topic.channel().thenCompose(Topic::partitions));
        UUID origin = database.transaction(connection ->
                Sql.one(connection, "select origin from queue_head", row -> row.getObject(1, UUID.class)));
        List<Event> events = new ArrayList<>();
        if (gap != null) {
            UUID stamp = batch.entries().isEmpty()
                    ? requireNonNull(batch.stamp())
                    : batch.entries().get(0).stamp();
            // A consumer in a group reads only some partitions, and each has missed something.
            for (int partition = 0; partition < partitions; partition++) {
                events.add(Event.of(origin, gap, stamp, partition));
            }
        }
        batch.entries().forEach(entry -> events.add(Event.of(origin, entry)));
        return events;
    }

    /** Before it is sent, since the broker is most likely still away. */
    private void tell(Gap gap) {
        if (gap.from() != toldGapFrom) {
            toldGapFrom = gap.from();
            gaps.increment();
            LOG.errorf(
                    "Positions %d to %d were pruned before they reached Kafka, after antumbra.keep.unrelayed."
                            + " The topic gets an antumbra.gap event in their place.",
                    gap.from(), gap.to());
        }
    }

    /** Returns whether the broker has them all; false if the term ended first. */
    private boolean send(Term term, List<Event> events) throws InterruptedException {
        while (term.equals(election.term())) {
            CompletableFuture<Void> round = outbox.nextRound(events);
            if (round == null) {
                loop.succeeded();
                return true;
            }
            loop.await(round);
        }
        return false;
    }

    private void advance(Term term, Batch batch) {
        try {
            database.transaction(connection -> {
                // A cursor that a crash sets back only causes repeats, so it need not wait for the disk.
                Sql.update(connection, "set local synchronous_commit = off");
                CURSOR.advance(connection, batch);
                term.fence(connection);
                return true;
            });
            // There may be more than one batch.
            loop.wake();
        } catch (Deposed deposed) {
            LOG.debugf("The next leader sends the batch again: %s", deposed.getMessage());
        }
    }

    @Override
    public void close() {
        loop.close();
    }
}
