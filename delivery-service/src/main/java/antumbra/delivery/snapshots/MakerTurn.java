package antumbra.delivery.snapshots;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** When a replica takes on a snapshot that is due: the first in line at once, each other after those ahead have had time. */
final class MakerTurn {
    private final Duration patience;
    private final Duration silence;
    private List<String> offered = List.of();
    private @Nullable Instant dueSince;

    /**
     * @param patience how long each replica ahead is given
     * @param silence after which an unfinished snapshot is no longer being written
     */
    MakerTurn(Duration patience, Duration silence) {
        this.patience = patience;
        this.silence = silence;
    }

    void nothingIsDue() {
        dueSince = null;
    }

    boolean hasCome(int ahead, List<StoredSnapshot> stored, Instant now) {
        List<String> finished = stored.stream()
                .filter(StoredSnapshot::isFinished)
                .map(StoredSnapshot::id)
                .toList();
        // A new snapshot shows that those ahead are at work.
        if (dueSince == null || !offered.containsAll(finished)) {
            dueSince = now;
        }
        offered = finished;
        boolean underWay = stored.stream()
                .anyMatch(
                        snapshot -> !snapshot.isFinished() && snapshot.written().isAfter(now.minus(silence)));
        return ahead == 0 || (!underWay && !now.isBefore(dueSince.plus(patience.multipliedBy(ahead))));
    }
}
