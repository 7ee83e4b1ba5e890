package antumbra.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import antumbra.harness.Machine;
import antumbra.harness.Up;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Imports other people's real sites, and has a checker that shares no code with us compare the replicas with them. */
class RealSitesTest {
    @ParameterizedTest
    @ValueSource(strings = {"clean-v17", "govuk-blocks-v13", "uheadless-v11"})
    void everyReplicaServesTheExport(String site) throws Exception {
        Path check = Machine.SHARED.resolve("checks/site_check.py");
        assumeTrue(Files.exists(check), "Skipped: the real sites are read from ../shared, which is absent.");
        try (Up up = new Up(
                Machine.INSTALLATION, Machine.newFolder(site).resolve("data"), Machine.freePorts(51), "--empty")) {
            assertThat(up.site().content("").ok().get("total").asInt()).isZero();

            String report = Machine.succeed(
                    "python3",
                    "-B",
                    check,
                    up.file(),
                    Machine.SHARED.resolve("sites").resolve(site));

            System.out.print(site + "\n" + report);
            assertThat(report.lines().filter(line -> line.contains(" 0 faults")))
                    .hasSize(2);
        }
    }
}
