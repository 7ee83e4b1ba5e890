package antumbra.faults;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The long fault runs of {@code make soak}. */
@Tag("soak")
class FaultSoak {
    @Test
    void twoHundredFaultsAndTwentyThousandWritesBreakNoPromise() throws Exception {
        try (FaultRun run = new FaultRun()) {
            assertThat(run.run(200, 20_000)).isEmpty();
        }
    }

    @Test
    void theCheckerCatchesAFollowerThatMissesInstructions() throws Exception {
        try (FaultRun run = new FaultRun()) {
            // What "id > last" over a plain sequence does: now and then an instruction is never seen.
            run.cluster.execute(
                    "create schema broken; create view broken.queue_instruction as select * from queue_instruction where position % 3 <> 0");
            run.replicas
                    .get(0)
                    .node
                    .set(
                            "QUARKUS_DATASOURCE_JDBC_URL",
                            run.cluster.database().jdbcUrl() + "?currentSchema=broken,public");

            assertThat(run.run(0, 300))
                    .anyMatch(violation -> violation.contains("torn, stale or missing an acknowledged write"))
                    .allMatch(violation -> violation.startsWith("Seed ") && violation.contains("delivery-1"));
        }
    }
}
