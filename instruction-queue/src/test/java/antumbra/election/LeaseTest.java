package antumbra.election;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import antumbra.queue.InstructionQueue;
import antumbra.queue.QueueDatabase;
import antumbra.queue.Sql;
import antumbra.queue.TimeLimits;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LeaseTest {
    private final QueueDatabase database = new QueueDatabase();
    private final Lease first = new Lease(database, "first");
    private final Lease second = new Lease(database, "second");

    @Test
    void ofManyCandidatesAtOnceExactlyOneLeads() {
        long leaders = IntStream.range(0, 16)
                .parallel()
                .filter(i -> claims(new Lease(database, "node-" + i)))
                .count();

        assertThat(leaders).isEqualTo(1);
    }

    @Test
    void aRenewalKeepsTheTermAndATakeoverRaisesTheEpoch() throws Exception {
        assertThat(first.claim(null, false).term()).isNull();
        Term term = first.claim(null, true).term();
        assertThat(first.claim(term, true).term()).isEqualTo(term);
        assertThat(second.claim(null, true)).isEqualTo(new Lease.Outcome(null, true, false));

        first.release(term);

        assertThat(second.claim(null, true).term().epoch()).isEqualTo(term.epoch() + 1);
        assertThat(first.claim(term, true).term()).isNull();
    }

    @Test
    void aDeposedLeadersWriteIsRefused() throws Exception {
        Term term = first.claim(null, true).term();

        assertThatThrownBy(() -> Sql.transaction(database, TimeLimits.WRITE, connection -> {
                    InstructionQueue.append(connection, List.of(), 0);
                    database.execute("update scheduler_lease set expires_at = now()");
                    assertThat(claims(second)).isTrue();
                    term.fence(connection);
                    return true;
                }))
                .isInstanceOf(Deposed.class);
        assertThat(database.head().position()).isZero();
    }

    @Test
    void noTakeoverComesBetweenTheFenceAndTheCommitButAFrozenLeaderCannotHoldItUp() throws Exception {
        Term term = first.claim(null, true).term();
        try (Connection frozen = database.open();
                Connection clock = database.open()) {
            frozen.setAutoCommit(false);
            database.execute("update scheduler_lease set expires_at = now() + interval '1 s'");
            term.fence(frozen);
            await().pollInterval(Duration.ofMillis(20))
                    .until(() ->
                            Sql.one(clock, "select expires_at < now() from scheduler_lease", row -> row.getBoolean(1)));

            assertThat(claims(second)).isFalse();
            await().until(() -> claims(second));
            assertThatThrownBy(frozen::commit).isInstanceOf(SQLException.class);
        }
    }

    private static boolean claims(Lease lease) {
        try {
            return lease.claim(null, true).term() != null;
        } catch (SQLException failure) {
            throw new IllegalStateException(failure);
        }
    }
}
