package antumbra.queue;

import static java.util.UUID.randomUUID;
import static org.assertj.core.api.Assertions.assertThat;

import antumbra.queue.QueueConsumer.Batch;
import antumbra.queue.QueueConsumer.Gap;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class QueueConsumerTest {
    private final QueueDatabase database = new QueueDatabase();
    private final QueueConsumer consumer = new QueueConsumer("relay");
    private Connection connection;

    @BeforeEach
    void registerAfterOnePosition() throws SQLException {
        connection = database.open();
        database.append(randomUUID());
        consumer.register(connection);
    }

    @AfterEach
    void disconnect() throws SQLException {
        connection.close();
    }

    @Test
    void readsEachInstructionOnceInBatchesThatMaySplitAPosition() throws SQLException {
        database.append(randomUUID(), randomUUID(), randomUUID());
        database.append(randomUUID());
        consumer.register(connection);

        Batch first = consumer.next(connection, 2);
        assertThat(places(first)).containsExactly("2.1", "2.2");
        consumer.advance(connection, first);
        assertThat(consumer.lag(connection)).isEqualTo(2);

        Batch second = consumer.next(connection, 2);
        assertThat(places(second)).containsExactly("2.3", "3.1");
        assertThat(second.gap()).isNull();
        consumer.advance(connection, second);
        consumer.advance(connection, first);
        assertThat(consumer.next(connection, 2).isEmpty()).isTrue();
        assertThat(consumer.lag(connection)).isZero();
    }

    @Test
    void aPositionWithoutInstructionsIsNoGapAndIsPassed() throws SQLException {
        database.append();
        database.append(randomUUID());
        database.append();

        Batch batch = consumer.next(connection, 10);
        assertThat(batch.gap()).isNull();
        assertThat(places(batch)).containsExactly("3.1");
        consumer.advance(connection, batch);
        assertThat(consumer.lag(connection)).isZero();
    }

    @Test
    void pruningWaitsForItUpToALimitAndThenItLearnsWhatItMissed() throws SQLException {
        for (int i = 0; i < 3; i++) {
            database.append(randomUUID());
        }

        assertThat(prune(Duration.ofDays(1))).isOne();
        assertThat(places(consumer.next(connection, 10))).containsExactly("2.1", "3.1", "4.1");

        prune(Duration.ZERO);
        Batch batch = consumer.next(connection, 10);
        assertThat(batch.gap()).isEqualTo(new Gap(2, 3));
        assertThat(places(batch)).containsExactly("4.1");
    }

    @Test
    void pruningDoesNotWaitForOneThatWasRemoved() throws SQLException {
        database.append(randomUUID());
        database.append(randomUUID());
        consumer.remove(connection);

        assertThat(prune(Duration.ofDays(1))).isEqualTo(3);
        assertThat(consumer.next(connection, 10).isEmpty()).isTrue();
    }

    @Test
    void aGapIsToldEvenIfNoInstructionFollowsIt() throws SQLException {
        database.append(randomUUID());
        database.append();
        prune(Duration.ZERO);

        assertThat(consumer.next(connection, 10).gap()).isEqualTo(new Gap(2, 2));
    }

    @Test
    void aBatchFromBeforeARestoreDoesNotMoveTheCursorPastWhatTookItsPlace() throws SQLException {
        database.append(randomUUID());
        Batch lost = consumer.next(connection, 10);
        database.execute("update queue_position set stamp = gen_random_uuid() where position = 2");

        consumer.advance(connection, lost);

        assertThat(consumer.lag(connection)).isOne();
    }

    @Test
    void oneThatRegistersLateCanStartWithWhatIsKept() throws SQLException {
        QueueConsumer late = new QueueConsumer("late");
        prune(Duration.ZERO);
        database.append(randomUUID());

        late.registerAtOldest(connection);

        assertThat(places(late.next(connection, 10))).containsExactly("1.1", "2.1");
        assertThat(late.next(connection, 10).gap()).isNull();
    }

    private long prune(Duration unread) throws SQLException {
        return InstructionQueue.prune(work -> Sql.transaction(database, TimeLimits.BULK, work), Duration.ZERO, unread);
    }

    private static List<String> places(Batch batch) {
        return batch.entries().stream()
                .map(entry -> entry.position() + "." + entry.ordinal())
                .toList();
    }
}
