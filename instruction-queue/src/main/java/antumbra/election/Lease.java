package antumbra.election;

import antumbra.queue.Connections;
import antumbra.queue.Sql;
import antumbra.queue.TimeLimits;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * The lease row, on the database's clock. Each call is one statement outside any transaction, so a node that freezes
 * cannot be holding the row.
 */
final class Lease {
    static final Duration LENGTH = Duration.ofSeconds(5);

    /** @param term null unless the caller holds the lease */
    record Outcome(@Nullable Term term, boolean held, boolean alone) {}

    // A candidate passes over a locked row: its holder is committing fenced work, and is asked again in a second.
    private static final String CLAIM = """
            with renewed as (
                update scheduler_lease set expires_at = clock_timestamp() + ? * interval '1 ms'
                where term = ? and expires_at > clock_timestamp() returning epoch, term
            ), taken as (
                update scheduler_lease
                set holder = ?, epoch = epoch + 1, term = gen_random_uuid(), expires_at = clock_timestamp() + ? * interval '1 ms'
                where singleton = (
                    select singleton from scheduler_lease
                    where ? and expires_at <= clock_timestamp() and not exists (select from renewed) for update skip locked)
                returning epoch, term
            )
            select own.epoch, own.term, lease.expires_at > clock_timestamp() as held, own.term is not null and not exists (
                select from cluster_node where name <> ? and state <> 'stopped' and seen_at > clock_timestamp() - interval '5 s'
            ) as alone
            from scheduler_lease lease left join (table renewed union all table taken) own on true
            """;

    private final Connections database;
    private final String node;

    Lease(Connections database, String node) {
        this.database = database;
        this.node = node;
    }

    /** Renews the term if it is still running; otherwise begins a new one if the lease is free and the node stands. */
    Outcome claim(@Nullable Term current, boolean stands) throws SQLException {
        try (Connection connection = open()) {
            return Sql.one(
                    connection,
                    CLAIM,
                    Lease::outcome,
                    LENGTH.toMillis(),
                    current == null ? null : current.id(),
                    node,
                    LENGTH.toMillis(),
                    stands,
                    node);
        }
    }

    void release(Term term) throws SQLException {
        try (Connection connection = open()) {
            Sql.update(
                    connection,
                    "update scheduler_lease set term = null, expires_at = clock_timestamp() where term = ?",
                    term.id());
        }
    }

    private Connection open() throws SQLException {
        Connection connection = database.open();
        try {
            connection.setAutoCommit(true);
            TimeLimits.READ.boundNetwork(connection);
            return connection;
        } catch (SQLException failure) {
            connection.close();
            throw failure;
        }
    }

    private static Outcome outcome(ResultSet row) throws SQLException {
        UUID id = row.getObject("term", UUID.class);
        return new Outcome(
                id == null ? null : new Term(row.getLong("epoch"), id),
                row.getBoolean("held"),
                row.getBoolean("alone"));
    }
}
