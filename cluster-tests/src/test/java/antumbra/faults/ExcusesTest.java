package antumbra.faults;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class ExcusesTest {
    private final Excuses excuses = new Excuses();

    @Test
    void aLostDatabaseExcusesLagUntilTheRecoveryBoundAndNothingElse() {
        excuses.begin(false, second(10)).end(second(20), 100);

        assertThat(excuses.mayLag(second(4), second(9))).isFalse();
        assertThat(excuses.mayLag(second(6), second(11))).isTrue();
        assertThat(excuses.mayLag(second(34), second(39))).isTrue();
        assertThat(excuses.mayLag(second(36), second(41))).isFalse();
        assertThat(excuses.mayBeDown(second(12), second(13))).isFalse();
    }

    @Test
    void aReplicaThatHasShownALaterWriteHasRecovered() {
        excuses.begin(false, second(10)).end(second(20), 100);
        excuses.showed(99, second(21));
        excuses.showed(100, second(23));

        assertThat(excuses.mayLag(second(22), second(27))).isTrue();
        assertThat(excuses.mayLag(second(24), second(29))).isFalse();
    }

    @Test
    void aFreezeExcusesOnlyTheTimeThatItLasted() {
        excuses.begin(true, second(10)).end(second(12), 100);

        assertThat(excuses.calm(second(1), second(13))).hasSeconds(10);
        assertThat(excuses.mayBeDown(second(11), second(13))).isTrue();
        assertThat(excuses.mayBeDown(second(13), second(14))).isFalse();
    }

    private static long second(int second) {
        return TimeUnit.SECONDS.toNanos(second);
    }
}
