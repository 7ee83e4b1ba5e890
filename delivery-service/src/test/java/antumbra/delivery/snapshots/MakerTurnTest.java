package antumbra.delivery.snapshots;

import static org.assertj.core.api.Assertions.assertThat;

import antumbra.files.StoredFile;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;

class MakerTurnTest {
    private final MakerTurn turn = new MakerTurn(Duration.ofSeconds(100), Duration.ofSeconds(10));

    @Test
    void theFirstInLineDoesNotWait() {
        assertThat(turn.hasCome(0, List.of(), at(0))).isTrue();
    }

    @Test
    void anotherStepsInOnceEachAheadHasHadItsTime() {
        assertThat(turn.hasCome(2, List.of(), at(0))).isFalse();
        assertThat(turn.hasCome(2, List.of(), at(199))).isFalse();
        assertThat(turn.hasCome(2, List.of(), at(200))).isTrue();
    }

    @Test
    void theWaitBeginsAgainWhenASnapshotIsFinishedOrNoneWasDue() {
        List<StoredSnapshot> finished = stored("manifest", 50);

        assertThat(turn.hasCome(1, List.of(), at(0))).isFalse();
        assertThat(turn.hasCome(1, finished, at(100))).isFalse();
        turn.nothingIsDue();
        assertThat(turn.hasCome(1, finished, at(200))).isFalse();
        assertThat(turn.hasCome(1, finished, at(300))).isTrue();
    }

    @Test
    void anUploadUnderWayIsWaitedForUntilItFallsSilent() {
        assertThat(turn.hasCome(1, List.of(), at(0))).isFalse();
        assertThat(turn.hasCome(1, stored("0", 195), at(200))).isFalse();
        assertThat(turn.hasCome(1, stored("0", 195), at(206))).isTrue();
    }

    private static List<StoredSnapshot> stored(String file, long second) {
        return List.of(new StoredSnapshot("id", List.of(new StoredFile("id/" + file, 1, at(second)))));
    }

    private static Instant at(long second) {
        return Instant.ofEpochSecond(second);
    }
}
