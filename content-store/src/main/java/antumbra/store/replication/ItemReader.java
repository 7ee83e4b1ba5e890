package antumbra.store.replication;

import antumbra.queue.QueueSnapshot;
import antumbra.queue.Sql;
import antumbra.queue.Subject;
import antumbra.queue.TimeLimits;
import java.io.IOException;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.LongConsumer;
import org.apiguardian.api.API;

/** Streams items out of a queue snapshot, so that memory stays bounded however many and however large they are. */
@API(status = API.Status.INTERNAL)
public final class ItemReader {
    /** Receives items one at a time. */
    @FunctionalInterface
    public interface Sink {
        void accept(ReplicatedItem item) throws IOException;
    }

    private static final int FETCH_SIZE = 64;
    /** A longer body is fetched by itself. */
    private static final int MAX_BYTES_IN_A_BATCH = 256 << 10;

    private static final Duration KEEP_ALIVE = Duration.ofSeconds(5);
    private static final TimeLimits PATIENT = new TimeLimits(Duration.ofSeconds(60), Duration.ofMinutes(2));

    private final QueueSnapshot snapshot;
    private final Sink sink;
    private final boolean screened;
    private long keptAliveAt = System.nanoTime();

    private ItemReader(QueueSnapshot snapshot, Sink sink, boolean screened) {
        this.snapshot = snapshot;
        this.sink = sink;
        this.screened = screened;
    }

    /** Every item there is, in the order of {@link ItemKind}. */
    public static void readAll(QueueSnapshot snapshot, Sink sink) throws SQLException, IOException {
        new ItemReader(snapshot, sink, false).all();
    }

    /** Every item named since the snapshot's cursor, including those that are gone. */
    public static void readChanged(QueueSnapshot snapshot, Sink sink) throws SQLException, IOException {
        new ItemReader(snapshot, sink, false).changed();
    }

    /** As {@link #readAll}, but an item that is too long for a replica's heap comes {@link ReplicatedItem#setAside}. */
    public static void readAllWithinLimits(QueueSnapshot snapshot, Sink sink) throws SQLException, IOException {
        new ItemReader(snapshot, sink, true).all();
    }

    /** As {@link #readChanged}, with the limits of {@link #readAllWithinLimits}. */
    public static void readChangedWithinLimits(QueueSnapshot snapshot, Sink sink) throws SQLException, IOException {
        new ItemReader(snapshot, sink, true).changed();
    }

    /**
     * One item that exists, with the limits of {@link #readAllWithinLimits}.
     *
     * @param makeRoom told first how many bytes will be read
     */
    public static ReplicatedItem readOneWithinLimits(
            Connection connection, ItemKind kind, UUID id, LongConsumer makeRoom) throws SQLException {
        long bytes = Sql.one(
                connection,
                "select octet_length(body) from " + LongItem.bodies(kind, " and id = ?"),
                row -> row.getLong(1),
                id);
        LongItem item = new LongItem(connection, kind, id);
        if (item.excess(bytes) == null) {
            makeRoom.accept(bytes);
        }
        return item.withinLimits(bytes);
    }

    private void all() throws SQLException, IOException {
        TimeLimits.BULK.apply(snapshot.connection());
        for (ItemKind kind : ItemKind.values()) {
            read(kind, new HashSet<>(), "");
        }
    }

    private void changed() throws SQLException, IOException {
        snapshot.readChanges(page -> {
            Map<ItemKind, Set<UUID>> named = new EnumMap<>(ItemKind.class);
            for (Subject subject : page) {
                named.computeIfAbsent(ItemKind.of(subject.kind()), kind -> new HashSet<>())
                        .add(subject.id());
            }
            for (Map.Entry<ItemKind, Set<UUID>> ofKind : named.entrySet()) {
                Set<UUID> unseen = ofKind.getValue();
                if (unseen.size() == 1) {
                    // PostgreSQL keeps its plan for this, and would plan the other anew each time.
                    read(
                            ofKind.getKey(),
                            unseen,
                            " and id = ?",
                            unseen.iterator().next());
                } else {
                    read(ofKind.getKey(), unseen, " and id = any(?)", (Object) unseen.toArray(UUID[]::new));
                }
                for (UUID gone : unseen) {
                    sink.accept(new ReplicatedItem(ofKind.getKey(), gone, null));
                }
            }
        });
    }

    /** @param unseen loses each id that is found */
    private void read(ItemKind kind, Set<UUID> unseen, String condition, Object... parameters)
            throws SQLException, IOException {
        String sql = "select id, octet_length(body), case when octet_length(body) <= " + MAX_BYTES_IN_A_BATCH
                + " then body end from " + LongItem.bodies(kind, condition);
        try (PreparedStatement statement = Sql.prepare(snapshot.connection(), sql, parameters)) {
            statement.setFetchSize(FETCH_SIZE);
            try (ResultSet rows = statement.executeQuery()) {
                while (rows.next()) {
                    UUID id = rows.getObject(1, UUID.class);
                    byte[] body = rows.getBytes(3);
                    unseen.remove(id);
                    keepAlive();
                    sink.accept(
                            body == null ? readLong(kind, id, rows.getLong(2)) : new ReplicatedItem(kind, id, body));
                }
            }
        }
    }

    /** Items can be short and still take long, and the database ends a snapshot that idles. */
    private void keepAlive() throws SQLException {
        if (System.nanoTime() - keptAliveAt > KEEP_ALIVE.toNanos()) {
            PATIENT.apply(snapshot.connection());
            keptAliveAt = System.nanoTime();
        }
    }

    private ReplicatedItem readLong(ItemKind kind, UUID id, long bytes) throws SQLException {
        PATIENT.apply(snapshot.connection());
        LongItem item = new LongItem(snapshot.connection(), kind, id);
        return screened ? item.withinLimits(bytes) : item.whole();
    }
}
