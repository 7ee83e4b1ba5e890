package antumbra.queue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class InstructionQueueTest {
    private final QueueDatabase database = new QueueDatabase();

    @Test
    void aFollowerMissesNothingWhileEightWritersCommitAndRollBack() throws Exception {
        database.execute("create table thing (id uuid primary key)");
        Set<UUID> seen = ConcurrentHashMap.newKeySet();
        Set<UUID> seenWithoutRow = ConcurrentHashMap.newKeySet();
        AtomicReference<Cursor> cursor = new AtomicReference<>(database.head());
        Map<Long, UUID> committed = new ConcurrentHashMap<>();
        ExecutorService writers = Executors.newFixedThreadPool(8);
        try (Follower follower = new Follower("test", Duration.ofMillis(2), Duration.ZERO, () -> {
            try (QueueSnapshot snapshot = QueueSnapshot.open(database, cursor.get())) {
                if (snapshot.standing() == Standing.BEHIND) {
                    snapshot.readChanges(page -> {
                        for (Subject subject : page) {
                            boolean exists = !Sql.list(
                                            snapshot.connection(),
                                            "select from thing where id = ?",
                                            row -> 1,
                                            subject.id())
                                    .isEmpty();
                            (exists ? seen : seenWithoutRow).add(subject.id());
                        }
                    });
                    cursor.set(snapshot.head());
                }
            }
        })) {
            follower.start();
            List<Callable<Void>> work = IntStream.range(0, 8)
                    .<Callable<Void>>mapToObj(seed -> () -> write(seed, committed))
                    .toList();
            for (Future<Void> writer : writers.invokeAll(work)) {
                writer.get();
            }
            await().atMost(Duration.ofSeconds(30)).until(() -> cursor.get().equals(database.head()));
        } finally {
            writers.shutdown();
        }

        assertThat(committed.keySet())
                .containsExactlyInAnyOrderElementsOf(
                        LongStream.rangeClosed(1, 8 * 75).boxed().toList());
        assertThat(seen).containsExactlyInAnyOrderElementsOf(committed.values());
        assertThat(seenWithoutRow).isEmpty();
    }

    private Void write(int seed, Map<Long, UUID> committed) throws SQLException {
        Random random = new Random(seed);
        try (Connection connection = database.open()) {
            connection.setAutoCommit(false);
            for (int i = 0; i < 100; i++) {
                UUID id = UUID.randomUUID();
                Sql.update(connection, "insert into thing values (?)", id);
                long position = InstructionQueue.append(connection, QueueDatabase.naming(id), 0);
                // With a plain sequence, this is where a later number would commit first.
                Sql.one(connection, "select pg_sleep(?)", row -> 1, random.nextDouble() / 500);
                if (i % 4 == 0) {
                    connection.rollback();
                } else {
                    connection.commit();
                    committed.put(position, id);
                }
            }
        }
        return null;
    }

    @Test
    void refusesToAppendOutsideATransaction() throws Exception {
        try (Connection connection = database.open()) {
            assertThatThrownBy(() -> InstructionQueue.append(connection, List.of(), 0))
                    .hasMessageContaining("transaction");
        }
    }

    @Test
    void repeatsCollapseIntoOneSubject() throws Exception {
        Cursor start = database.head();
        UUID[] many = Stream.generate(UUID::randomUUID).limit(450).toArray(UUID[]::new);
        database.append(many);
        database.append(many[0], many[1]);

        List<Subject> named = new ArrayList<>();
        try (QueueSnapshot snapshot = QueueSnapshot.open(database, start)) {
            snapshot.readChanges(named::addAll);
        }
        assertThat(named).extracting(Subject::id).containsExactlyInAnyOrder(many);
    }

    @Test
    void aNotificationWakesTheFollowerLongBeforeItsPoll() throws Exception {
        AtomicLong position = new AtomicLong(-1);
        AtomicInteger wakeUps = new AtomicInteger();
        try (Follower follower = new Follower(
                        "test",
                        Duration.ofHours(1),
                        Duration.ZERO,
                        () -> position.set(database.head().position()));
                QueueListener listener = new QueueListener(database, () -> {
                    wakeUps.incrementAndGet();
                    follower.wake();
                })) {
            follower.start();
            listener.start();
            await().until(() -> wakeUps.get() == 1 && position.get() == 0);

            database.append(UUID.randomUUID());
            await().until(() -> position.get() == 1);

            database.execute(
                    "select pg_terminate_backend(pid) from pg_stat_activity where datname = current_database() and pid <> pg_backend_pid() and (query like 'listen%' or query = 'select 1')");
            await().until(() -> wakeUps.get() == 3);
            database.append(UUID.randomUUID());
            await().until(() -> position.get() == 2);
        }
    }

    @Test
    void aFrozenWriterLosesTheHeadRow() throws Exception {
        try (Connection frozen = database.open()) {
            frozen.setAutoCommit(false);
            InstructionQueue.append(frozen, List.of(), 0);

            assertThat(database.append(UUID.randomUUID())).isEqualTo(1);
            assertThatThrownBy(frozen::commit).matches(Failures::isOutage);
        }
    }

    @Test
    void pruningKeepsTheNewestPositionAndAnUnbrokenRun() throws Exception {
        Cursor start = database.head();
        for (int i = 0; i < 5; i++) {
            database.append(UUID.randomUUID());
        }
        // The database's clock stepped back at position 4.
        database.execute(
                "update queue_position set committed_at = now() - interval '3 days' where position in (0, 1, 2, 4)");

        assertThat(InstructionQueue.prune(work -> Sql.transaction(database, TimeLimits.BULK, work), Duration.ofDays(2)))
                .isEqualTo(3);
        assertThat(standingOf(start)).isEqualTo(Standing.PRUNED);

        Cursor newest = database.head();
        assertThat(InstructionQueue.prune(work -> Sql.transaction(database, TimeLimits.BULK, work), Duration.ZERO))
                .isEqualTo(2);
        assertThat(standingOf(newest)).isEqualTo(Standing.CURRENT);
        try (Connection connection = database.open()) {
            assertThat(Sql.list(connection, "select position from queue_instruction", row -> row.getLong(1)))
                    .containsExactly(5L);
        }
    }

    @Test
    void tellsARestoredOrReplacedDatabaseFromOneThatMovedOn() throws Exception {
        database.append(UUID.randomUUID());
        Cursor cursor = database.head();
        database.append(UUID.randomUUID());

        assertThat(standingOf(cursor)).isEqualTo(Standing.BEHIND);
        assertThat(standingOf(new Cursor(cursor.origin(), 1, UUID.randomUUID())))
                .isEqualTo(Standing.DIVERGED);
        assertThat(standingOf(new Cursor(cursor.origin(), 3, cursor.stamp()))).isEqualTo(Standing.DIVERGED);
        assertThat(standingOf(new Cursor(UUID.randomUUID(), 1, cursor.stamp()))).isEqualTo(Standing.DIVERGED);
    }

    private Standing standingOf(Cursor cursor) throws SQLException {
        try (QueueSnapshot snapshot = QueueSnapshot.open(database, cursor)) {
            return snapshot.standing();
        }
    }
}
