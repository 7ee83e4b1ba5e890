package antumbra.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(30)
class MemoryBudgetTest {
    private final MemoryBudget budget = new MemoryBudget(320);

    @Test
    void theLargestShareLeavesRoomForOthersButNotForItsLike() throws Exception {
        long largest = budget.shareFor(Long.MAX_VALUE);

        assertThat(budget.tryGrow(0, largest)).isTrue();
        assertThat(budget.grow(0, largest, Duration.ofMillis(10))).isFalse();
        assertThat(budget.tryGrow(0, 80)).isTrue();
        assertThat(budget.tryGrow(0, 1)).isFalse();
    }

    @Test
    void twoThatBothNeedMoreTakeTurnsAheadOfLargeNewcomers() throws Exception {
        assertThat(budget.tryGrow(0, 150)).isTrue();
        assertThat(budget.tryGrow(0, 150)).isTrue();
        FutureTask<Boolean> first = new FutureTask<>(() -> budget.grow(150, 200, Duration.ofMinutes(1)));
        Thread waiting = new Thread(first);
        waiting.start();
        while (waiting.isAlive() && waiting.getState() != Thread.State.TIMED_WAITING) {
            Thread.onSpinWait();
        }

        assertThat(budget.tryGrow(0, 50)).isFalse();
        assertThat(budget.tryGrow(0, 10)).isTrue();
        assertThat(budget.tryGrow(150, 200)).isTrue();
        assertThat(first.isDone()).isFalse();
        budget.giveBack(200);
        assertThat(first.get()).isTrue();
    }
}
