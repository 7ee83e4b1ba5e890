package antumbra.extending;

import static org.assertj.core.api.Assertions.assertThat;

import antumbra.harness.Machine;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("paired")
class NewProjectTest {
    @Test
    void theProjectBuildsOutsideTheCheckoutAndPassesItsTests(@TempDir Path outside) throws IOException {
        Path project = outside.resolve("harbour news");
        Machine.succeed(Machine.INSTALLATION.resolve("bin/antumbra"), "new", project, "--package", "org.harbour");
        assertThat(Machine.run("grep", "-rlF", Machine.REPOSITORY, project).output())
                .isEmpty();

        String report = OutsideBuild.run(project, "package");

        assertThat(report).contains("Tests run: 2, Failures: 0, Errors: 0, Skipped: 0");
        assertThat(project.resolve("target/delivery/quarkus-run.jar")).exists();
    }
}
