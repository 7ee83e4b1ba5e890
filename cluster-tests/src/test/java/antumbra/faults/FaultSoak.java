package antumbra.faults;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The long fault run of {@code make soak}. */
@Tag("soak")
class FaultSoak {
    @Test
    void twoHundredFaultsAndTwentyThousandWritesBreakNoPromise() throws Exception {
        try (FaultRun run = new FaultRun()) {
            assertThat(run.run(200, 20_000)).isEmpty();
        }
    }
}
