package antumbra.faults;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class FaultRunTest {
    @Test
    void everyKindOfFaultOnceBreaksNoPromise() throws Exception {
        try (FaultRun run = new FaultRun()) {
            assertThat(run.run(Faults.Kind.values().length, 400)).isEmpty();
        }
    }
}
