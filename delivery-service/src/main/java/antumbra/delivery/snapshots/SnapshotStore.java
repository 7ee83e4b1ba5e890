package antumbra.delivery.snapshots;

import static java.util.Objects.requireNonNull;

import antumbra.cluster.Database;
import antumbra.cluster.ThisNode;
import antumbra.delivery.index.Checkpoint;
import antumbra.editors.PropertyEditors;
import antumbra.files.Area;
import antumbra.files.FileSystems;
import antumbra.queue.Failures;
import antumbra.store.snapshots.SnapshotSettings;
import io.quarkus.runtime.configuration.ConfigurationException;
import jakarta.inject.Singleton;
import java.sql.SQLException;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** The configured archive, and what the database says of it. Its file system is no bean, so nothing else reads it. */
@Singleton
final class SnapshotStore {
    private final Database database;
    private final ThisNode node;
    private final String format;
    private final boolean inDatabase;
    private final @Nullable SnapshotArchive archive;

    SnapshotStore(
            SnapshotSettings settings, FileSystems stores, Database database, ThisNode node, PropertyEditors editors) {
        this.database = database;
        this.node = node;
        format = Checkpoint.format(editors);
        inDatabase = stores.settings(Area.SNAPSHOTS).isDatabase();
        try {
            archive = settings.enabled()
                    ? new SnapshotArchive(stores.open(Area.SNAPSHOTS), settings.timeout(), settings.keep())
                    : null;
        } catch (RuntimeException wrong) {
            throw new ConfigurationException("Cannot open antumbra.files.snapshots: " + Failures.describe(wrong));
        }
    }

    SnapshotArchive archive() {
        return requireNonNull(archive, "Snapshots are off");
    }

    /** Read for each use, since a database that is replaced has another. */
    SnapshotKey key() throws SQLException {
        return SnapshotKey.read(database);
    }

    String format() {
        return format;
    }

    /** For a new replica. That this node was asked to rebuild is no reason to replace another's snapshot. */
    SnapshotFitness judge(Manifest manifest) throws SQLException {
        return SnapshotFitness.of(manifest, database, manifest.node(), format);
    }

    SnapshotFitness judgeForThisNode(Manifest manifest) throws SQLException {
        return SnapshotFitness.of(manifest, database, node.name(), format);
    }

    OptionalInt placeInLine() throws SQLException {
        return MakerOrder.place(database, node, inDatabase);
    }
}
