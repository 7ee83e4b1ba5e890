package antumbra.kubernetes;

import static org.assertj.core.api.Assertions.assertThat;

import antumbra.harness.Machine;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** {@code make images}, on a path whose only engines are scripts that note what they are asked. */
@Tag("paired")
class ImagesTest {
    private final Path path = Machine.newFolder("images");
    private final Path calls = path.resolve("calls");

    @BeforeEach
    void offerTheShellsTools() throws IOException {
        for (String tool : List.of("find", "sed", "dirname")) {
            Files.createSymbolicLink(path.resolve(tool), Machine.tool(tool));
        }
    }

    @Test
    void itBuildsTheImagesThatTheTrialRuns() throws IOException {
        engine("docker", true);
        engine("podman", true);

        assertThat(make().exit()).isZero();
        assertThat(Files.readAllLines(calls))
                .containsExactlyElementsOf(Manifests.overlay("trial").services().stream()
                        .map(workload -> "docker build --file k8s/Containerfile --tag %s target/antumbra/%s"
                                .formatted(workload.container().get("image").asText(), workload.service()))
                        .toList());
    }

    @Test
    void podmanStandsInForADockerThatIsNotRunning() throws IOException {
        engine("docker", false);
        engine("podman", true);

        assertThat(make("REGISTRY=registry.example.com/news/", "TAG=monday").output())
                .contains("Built registry.example.com/news/antumbra-delivery:monday");
        assertThat(Files.readAllLines(calls)).hasSize(2).allMatch(call -> call.startsWith("podman build "));
    }

    @Test
    void withoutAnEngineItSaysWhatIsWrongWithEach() throws IOException {
        engine("docker", false);

        Machine.Ran ran = make();
        assertThat(ran.exit()).isNotZero();
        assertThat(ran.output()).contains("needs a container engine", "'docker info' fails", "podman is not installed");
        assertThat(calls).doesNotExist();
    }

    @Test
    void theFileCopiesWhatIsThereAndAgreesWithThePods() {
        for (Workload workload : Manifests.overlay("production").services()) {
            assertThat(Containerfile.copies())
                    .isNotEmpty()
                    .allSatisfy(
                            copy -> assertThat(Machine.INSTALLATION.resolve(workload.service() + "/" + copy.source()))
                                    .exists());
            assertThat(Containerfile.ports())
                    .containsExactlyInAnyOrderElementsOf(workload.ports().values());
            assertThat(Containerfile.user())
                    .isEqualTo(workload.pod().at("/securityContext/runAsUser") + ":"
                            + workload.pod().at("/securityContext/runAsGroup"));
        }
    }

    private void engine(String name, boolean running) throws IOException {
        Files.writeString(path.resolve(name), """
                #!/bin/sh
                [ "$1" = info ] && exit %d
                echo "%s $*" >> "$PATH/calls"
                """.formatted(running ? 0 : 1, name));
        Machine.succeed("chmod", "+x", path.resolve(name));
    }

    private Machine.Ran make(String... options) {
        return Machine.run(Stream.concat(
                        Stream.of(
                                "env",
                                "-i",
                                "PATH=" + path,
                                Machine.tool("make"),
                                "--directory=" + Machine.REPOSITORY,
                                "--old-file=target/antumbra/bin/antumbra",
                                "images"),
                        Stream.of(options))
                .toArray());
    }
}
