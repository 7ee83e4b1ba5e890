package antumbra.delivery.snapshots;

import static org.assertj.core.api.Assertions.assertThat;

import antumbra.delivery.index.Checkpoint;
import antumbra.editors.PropertyEditors;
import antumbra.queue.Connections;
import antumbra.queue.Cursor;
import java.sql.SQLException;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;

/** The verdicts that need a database are among the cluster tests. */
class SnapshotFitnessTest {
    @Test
    void aSnapshotBuiltWithOtherEditorsIsOutdatedWhateverTheDatabaseSays() throws SQLException {
        String theirs = Checkpoint.format(new PropertyEditors(PropertyEditors.BUILT_IN.subList(0, 1)));
        Checkpoint checkpoint = new Checkpoint(new Cursor(UUID.randomUUID(), 1, UUID.randomUUID()), 0, 0);
        Manifest manifest = new Manifest(theirs, "maker", checkpoint, 1, 0, List.of());
        Connections unreachable = () -> {
            throw new SQLException("unreachable");
        };

        assertThat(SnapshotFitness.of(manifest, unreachable, "joiner", Checkpoint.format(PropertyEditors.builtIn())))
                .isEqualTo(SnapshotFitness.OTHER_FORMAT);
    }
}
