package antumbra.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** An extension that was written against any release must link and compile against today's libraries. */
class ReleasesTest {
    static Stream<Path> releases() throws IOException {
        return Files.list(Path.of("releases")).filter(Files::isDirectory).sorted();
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("releases")
    void releasedTypesKeepTheirNamesAndMembers(Path release) throws IOException {
        Libraries today = Libraries.today();

        List<String> found = Incompatibilities.between(released(release), today);

        assertThat(found)
                .withFailMessage(
                        "These changes break extensions written for %s. Keep the old form beside the new one:%n  %s",
                        release.getFileName(), String.join(System.lineSeparator() + "  ", found))
                .isEmpty();
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("releases")
    void theRecordedSignaturesAreRead(Path release) throws IOException {
        Libraries none = Libraries.today().withOwn(List.of());

        assertThat(Incompatibilities.between(released(release), none))
                .contains("antumbra.composition.Composer: class removed");
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("releases")
    void theReleasedExampleCompilesUnchanged(Path release, @TempDir Path classes) throws IOException {
        try (FileSystem example = FileSystems.newFileSystem(release.resolve("custom-site.zip"))) {
            Javac.compile(
                    example.getPath("examples/custom-site/extension/src/main/java"),
                    Libraries.today().classPath(),
                    classes);
        }

        assertThat(classes).isDirectoryRecursivelyContaining("glob:**.class");
    }

    private static Libraries released(Path release) throws IOException {
        return Libraries.today().withOwn(List.of(release.resolve("signatures.jar")));
    }
}
