package antumbra.delivery.replica;

import antumbra.delivery.index.DamagedIndex;
import antumbra.delivery.index.PinnedCommit;
import antumbra.delivery.snapshots.SnapshotMaker;
import antumbra.store.snapshots.SnapshotJob;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.sql.SQLException;

/** Offers this replica's index to the snapshot job. */
@Singleton
final class SnapshotSource implements SnapshotJob.Work, SnapshotMaker.Source {
    private final Replica replica;
    private final Views views;
    private final SnapshotMaker maker;

    SnapshotSource(Replica replica, Views views, SnapshotMaker maker) {
        this.replica = replica;
        this.views = views;
        this.maker = maker;
    }

    @Override
    public void run() throws IOException, SQLException {
        View view = views.current();
        try {
            maker.run(this);
        } catch (DamagedIndex damage) {
            if (view != null) {
                replica.reportDamage(view, damage);
            }
            throw damage;
        }
    }

    @Override
    public boolean isSound() {
        return replica.isSound();
    }

    @Override
    public int documentCount() {
        View view = views.current();
        return view == null ? 0 : view.state().documentCount();
    }

    @Override
    public PinnedCommit pin() throws IOException {
        return replica.pin();
    }
}
