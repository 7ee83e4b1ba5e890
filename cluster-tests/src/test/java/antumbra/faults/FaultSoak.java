package antumbra.faults;

import static org.assertj.core.api.Assertions.assertThat;

import antumbra.faults.agent.Breakage;
import java.util.EnumSet;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The long fault run of {@code make soak}. */
@Tag("soak")
class FaultSoak {
    private static final int FAULTS = Integer.getInteger("faults", 1000);

    @Test
    void manyFaultsBreakNoPromise() throws Exception {
        try (FaultRun run = new FaultRun(Breakage.NONE)) {
            assertThat(run.run(kinds(), FAULTS, 10 * FAULTS)).isEmpty();

            // A short run can miss a kind by chance. A long one that does checks less than it claims.
            if (FAULTS >= 100) {
                Totals totals = run.history.totals;
                assertThat(totals.byKind(Totals.Of.WRITES)).hasSize(Change.Action.values().length);
                assertThat(totals.byKind(Totals.Of.MISHAPS)).containsKey("412");
                assertThat(totals.byKind(Totals.Of.EVENTS)).containsKey("change");
                assertThat(totals.byKind(Totals.Of.READS))
                        .containsKeys("SEARCH 200", "BY_ID 401", "BY_PATH 301", "HTML 200", "HTML 301", "HTML 404");
            }
        }
    }

    private static Set<Faults.Kind> kinds() {
        String named = System.getProperty("kinds");
        return named == null
                ? EnumSet.allOf(Faults.Kind.class)
                : EnumSet.copyOf(
                        Stream.of(named.split(",")).map(Faults.Kind::valueOf).toList());
    }
}
