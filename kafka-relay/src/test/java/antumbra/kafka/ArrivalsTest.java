package antumbra.kafka;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArrivalsTest {
    private final List<Long> wokenAt = new ArrayList<>();
    private long head = 4;
    private long now;
    private final Arrivals arrivals = new Arrivals(() -> head, () -> wokenAt.add(head), () -> now);

    @Test
    void wakesAtEachStepUntilTheNewestAnnouncedPositionIsThere() {
        arrivals.expect(6);
        arrivals.expect(5);
        for (long step : new long[] {4, 4, 5, 5, 6, 7}) {
            head = step;
            arrivals.check();
        }

        assertThat(wokenAt).containsExactly(4L, 5L, 6L);
    }

    @Test
    void givesUpOnAPositionThatNeverComes() {
        arrivals.expect(100);
        arrivals.check();
        assertThat(arrivals.isWaiting()).isTrue();

        now += Arrivals.PATIENCE.toNanos() + 1;
        arrivals.check();

        assertThat(arrivals.isWaiting()).isFalse();
    }

    @Test
    void laterEventsDoNotProlongTheWaitForOneThatNeverComes() {
        arrivals.expect(100);
        now += Arrivals.PATIENCE.toNanos() + 1;
        arrivals.expect(4);
        arrivals.check();

        assertThat(wokenAt).containsExactly(4L);
        assertThat(arrivals.isWaiting()).isFalse();
    }
}
