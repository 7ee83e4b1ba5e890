package antumbra.faults;

import static org.assertj.core.api.Assertions.assertThat;

import antumbra.faults.agent.Breakage;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Shows that the fault run can fail: the first replica is broken, and the checker must say how, and blame only it. */
@Tag("soak")
class BrokenBuildSoak {
    private static final String WRONG = "torn, stale or missing an acknowledged write";

    @Test
    void theCheckerCatchesAJournalThatIsNeverForced() throws Exception {
        try (FaultRun run = new FaultRun(Breakage.JOURNAL_IS_NEVER_FORCED)) {
            assertCaught(run, EnumSet.of(Faults.Kind.LOSE_UNFORCED_WRITES), "went back from position");
        }
    }

    @Test
    void theCheckerCatchesACacheThatIsNeverOutdated() throws Exception {
        assertCaughtWithoutFaults(Breakage.CACHE_IS_NEVER_OUTDATED, WRONG);
    }

    @Test
    void theCheckerCatchesAProtectedPageThatIsServed() throws Exception {
        assertCaughtWithoutFaults(Breakage.NOTHING_IS_PROTECTED, "a protected page was shown");
    }

    @Test
    void theCheckerCatchesAFollowerThatMissesInstructions() throws Exception {
        try (FaultRun run = new FaultRun(Breakage.NONE)) {
            run.backoffice.node.awaitReady();
            // What "id > last" over a plain sequence does: now and then an instruction is never seen.
            run.cluster.execute(
                    "create schema broken; create view broken.queue_instruction as select * from queue_instruction where position % 3 <> 0 or position < 300");
            run.replicas
                    .get(0)
                    .node
                    .set(
                            "QUARKUS_DATASOURCE_JDBC_URL",
                            run.cluster.database().jdbcUrl() + "?currentSchema=broken,public");

            assertCaught(run, Set.of(), WRONG);
        }
    }

    private static void assertCaughtWithoutFaults(Breakage breakage, String violation) throws Exception {
        try (FaultRun run = new FaultRun(breakage)) {
            assertCaught(run, Set.of(), violation);
        }
    }

    private static void assertCaught(FaultRun run, Set<Faults.Kind> kinds, String expected) {
        run.seek(expected);
        List<String> violations = run.run(kinds, kinds.isEmpty() ? 0 : 100, 3000);

        violations.stream().limit(1).forEach(violation -> System.out.println("Caught: " + violation));
        assertThat(violations)
                .anyMatch(violation -> violation.contains(expected))
                .allMatch(violation -> violation.startsWith("Seed ") && violation.contains("delivery-1"));
    }
}
