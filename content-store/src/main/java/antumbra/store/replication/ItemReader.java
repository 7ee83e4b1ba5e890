package antumbra.store.replication;

import antumbra.queue.QueueSnapshot;
import antumbra.queue.Sql;
import antumbra.queue.Subject;
import antumbra.queue.TimeLimits;
import java.io.IOException;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.UUID;

/** Streams items out of a queue snapshot, so that memory stays bounded however many there are. */
public final class ItemReader {
    /** Receives items one at a time. */
    @FunctionalInterface
    public interface Sink {
        void accept(ReplicatedItem item) throws IOException;
    }

    private static final int FETCH_SIZE = 100;

    private ItemReader() {}

    /** Every item there is, in the order of {@link ItemKind}. */
    public static void readAll(QueueSnapshot snapshot, Sink sink) throws SQLException, IOException {
        TimeLimits.BULK.apply(snapshot.connection());
        for (ItemKind kind : ItemKind.values()) {
            read(snapshot, kind, sink, "");
        }
    }

    /** Every item named since the snapshot's cursor, including those that are gone. */
    public static void readChanged(QueueSnapshot snapshot, Sink sink) throws SQLException, IOException {
        snapshot.readChanges(page -> {
            Map<ItemKind, Set<UUID>> named = new EnumMap<>(ItemKind.class);
            for (Subject subject : page) {
                named.computeIfAbsent(ItemKind.of(subject.kind()), kind -> new HashSet<>())
                        .add(subject.id());
            }
            for (Map.Entry<ItemKind, Set<UUID>> ofKind : named.entrySet()) {
                Set<UUID> unseen = ofKind.getValue();
                Sink ticking = item -> {
                    unseen.remove(item.id());
                    sink.accept(item);
                };
                if (unseen.size() == 1) {
                    // PostgreSQL keeps its plan for this, and would plan the other anew each time.
                    read(
                            snapshot,
                            ofKind.getKey(),
                            ticking,
                            " and id = ?",
                            unseen.iterator().next());
                } else {
                    read(snapshot, ofKind.getKey(), ticking, " and id = any(?)", (Object) unseen.toArray(UUID[]::new));
                }
                for (UUID gone : unseen) {
                    sink.accept(new ReplicatedItem(ofKind.getKey(), gone, null));
                }
            }
        });
    }

    private static void read(QueueSnapshot snapshot, ItemKind kind, Sink sink, String condition, Object... parameters)
            throws SQLException, IOException {
        String sql = "select id, body from replicated_item where kind = '" + kind.key() + "'" + condition;
        try (PreparedStatement statement = Sql.prepare(snapshot.connection(), sql, parameters)) {
            statement.setFetchSize(FETCH_SIZE);
            try (ResultSet rows = statement.executeQuery()) {
                while (rows.next()) {
                    sink.accept(new ReplicatedItem(kind, rows.getObject(1, UUID.class), rows.getBytes(2)));
                }
            }
        }
    }
}
