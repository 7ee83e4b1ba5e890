package antumbra.kafka;

import antumbra.election.Election;
import antumbra.queue.Connections;
import antumbra.queue.Sql;
import antumbra.queue.TimeLimits;
import java.sql.SQLException;
import java.time.Duration;
import java.util.function.Supplier;

/**
 * How far the topic is behind the queue. It is read when metrics are, so it rises while the relay waits for the
 * broker, and also on a leader that has no Kafka settings and so no relay.
 */
final class RelayLag implements Supplier<Number> {
    private static final TimeLimits BRIEF = new TimeLimits(Duration.ofSeconds(1), Duration.ofSeconds(5));

    private final Connections database;
    private final Election election;
    private volatile long lag;

    RelayLag(Connections database, Election election) {
        this.database = database;
        this.election = election;
    }

    @Override
    public Number get() {
        try {
            lag = election.term() == null ? 0 : Sql.transaction(database, BRIEF, Relay.CURSOR::lag);
            return lag;
        } catch (SQLException outage) {
            // The last reading stands. Without its database, this node leads for seconds at most.
            return lag;
        }
    }
}
