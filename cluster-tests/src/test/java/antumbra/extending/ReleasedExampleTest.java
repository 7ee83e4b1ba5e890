package antumbra.extending;

import antumbra.harness.ExampleSiteContract;
import antumbra.harness.Machine;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;

/** The example as the release had it, built against today's jars. Only the version in its POMs is raised. */
@Tag("paired")
@Tag("soak")
class ReleasedExampleTest extends ExampleSiteContract {
    private static final String RELEASE = "0.1.0";

    @Override
    protected Path services() throws IOException {
        Path project = Machine.newFolder("released-example").resolve("site");
        Machine.succeed(Machine.INSTALLATION.resolve("bin/antumbra"), "new", project);
        String version = Machine.succeed(Machine.INSTALLATION.resolve("bin/antumbra"), "--version")
                .strip()
                .replace("antumbra ", "");
        try (FileSystem zip = FileSystems.newFileSystem(
                        Machine.REPOSITORY.resolve("compatibility/releases/" + RELEASE + "/custom-site.zip"));
                Stream<Path> files = Files.walk(zip.getPath("examples"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Path copy = project.resolve(file.toString());
                Files.createDirectories(copy.getParent());
                Files.writeString(
                        copy,
                        file.endsWith("pom.xml")
                                ? Files.readString(file).replace(RELEASE, version)
                                : Files.readString(file));
            }
        }
        // Its parent is Antumbra's own POM, here without the modules that the repository stands in for.
        String modules = Stream.of("extension", "backoffice", "delivery")
                .map(module -> "<module>examples/custom-site/" + module + "</module>")
                .collect(Collectors.joining("", "<modules>", "</modules>"));
        String repository = "<repositories><repository><id>antumbra</id><url>"
                + project.resolve("repository").toUri() + "</url></repository></repositories>";
        Files.writeString(
                project.resolve("pom.xml"),
                Files.readString(Machine.REPOSITORY.resolve("pom.xml"))
                        .replaceFirst("(?s)<modules>.*</modules>", Matcher.quoteReplacement(modules + repository)));
        OutsideBuild.run(project, "package", "-Dquick");
        return project.resolve("examples/custom-site/target");
    }
}
