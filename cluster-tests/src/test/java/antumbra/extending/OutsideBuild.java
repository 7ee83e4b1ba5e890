package antumbra.extending;

import antumbra.harness.Machine;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Maven on a machine that has never had Antumbra's artifacts. It shares only other people's with this one. */
final class OutsideBuild {
    private OutsideBuild() {}

    /** Returns what it printed. */
    static String run(Path project, String... arguments) throws IOException {
        Path repository = Machine.newFolder("maven");
        try (Stream<Path> groups = Files.list(Path.of(System.getProperty("localRepository")))) {
            for (Path group :
                    groups.filter(group -> !group.endsWith("antumbra")).toList()) {
                Files.createSymbolicLink(repository.resolve(group.getFileName()), group);
            }
        }
        try {
            return Machine.succeed(Stream.concat(
                            Stream.of(
                                    "env",
                                    "MAVEN_OPTS=" + Machine.QUICK_START,
                                    "mvn",
                                    "--batch-mode",
                                    "--file",
                                    project + "/pom.xml",
                                    "-Dmaven.repo.local=" + repository),
                            Stream.of(arguments))
                    .toArray());
        } finally {
            Machine.delete(repository);
        }
    }
}
