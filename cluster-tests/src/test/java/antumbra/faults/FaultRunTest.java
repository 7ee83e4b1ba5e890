package antumbra.faults;

import static org.assertj.core.api.Assertions.assertThat;

import antumbra.faults.agent.Breakage;
import java.util.EnumSet;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("soak")
class FaultRunTest {
    @Test
    void everyKindOfFaultOnceBreaksNoPromise() throws Exception {
        try (FaultRun run = new FaultRun(Breakage.NONE)) {
            assertThat(run.run(EnumSet.allOf(Faults.Kind.class), Faults.Kind.values().length, 400))
                    .isEmpty();
        }
    }
}
