package antumbra.command;

import static org.assertj.core.api.Assertions.assertThat;

import antumbra.harness.Machine;
import antumbra.harness.Up;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The tutorial's own commands, run as a reader runs them. Only the ports differ. */
@Tag("paired")
class TutorialTest {
    private static final Path PAGE = Machine.REPOSITORY.resolve("docs/tutorial/first-site.md");
    private static final Pattern STEP = Pattern.compile("(?s)```sh\n(.*?)```\n(?:\n```text\n(.*?)```)?");
    private static final String UP = "antumbra up ";
    private static final String END_OF_STEP = "--- end of step ---";

    /** A block of commands, and the block of output that follows it. Without one, the commands print nothing. */
    private record Step(String commands, String output) {
        /** An ellipsis stands for any text within a line. */
        Pattern promised() {
            return Pattern.compile(
                    Arrays.stream(output.split("…", -1)).map(Pattern::quote).collect(Collectors.joining(".*")));
        }
    }

    @Test
    void everyCommandPrintsWhatThePagePromises(@TempDir Path folder) throws Exception {
        String page = Files.readString(PAGE);
        List<Step> all = STEP.matcher(page)
                .results()
                .map(step -> new Step(step.group(1), Objects.requireNonNullElse(step.group(2), "")))
                .toList();
        assertThat(page.lines().filter("```text"::equals))
                .as("each block of output follows its commands directly")
                .isNotEmpty()
                .hasSameSizeAs(
                        all.stream().filter(step -> !step.output().isEmpty()).toList());
        String start = all.get(0).commands().strip();
        assertThat(start).startsWith(UP);
        String[] options = start.substring(UP.length()).split(" ");
        List<Step> steps = all.subList(1, all.size());
        int port = Machine.freePorts(51);

        try (Up up = new Up(Machine.INSTALLATION, folder.resolve(".antumbra"), port, options)) {
            List<String> printed = runInOneShell(steps, folder, port);

            for (int i = 0; i < steps.size(); i++) {
                Step step = steps.get(i);
                assertThat(printed.get(i))
                        .as("%s%nwith a cluster that printed:%n%s", step.commands(), up.output())
                        .matches(step.promised());
            }
        }
    }

    /** Later steps use the variables of earlier ones. */
    private static List<String> runInOneShell(List<Step> steps, Path folder, int port) {
        String script = steps.stream()
                .map(step -> step.commands() + "echo '" + END_OF_STEP + "'\n")
                .collect(Collectors.joining())
                .replace("127.0.0.1:8080", "127.0.0.1:" + port)
                .replace("127.0.0.1:8081", "127.0.0.1:" + (port + 1));
        String path = "PATH=" + System.getenv("PATH");
        String printed = Machine.succeed("env", "-i", path, "sh", "-euc", "cd \"$1\"\n" + script, "sh", folder);
        return List.of(printed.split(END_OF_STEP + "\n", -1));
    }
}
