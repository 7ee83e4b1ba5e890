package antumbra.compatibility;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * The jars that an extension is compiled against.
 *
 * @param own ours, which count as one, since a package may move between them
 * @param others those that ours depend on
 */
record Libraries(List<Path> own, List<Path> others) {
    /** The backoffice has every library module here, and its own classes elsewhere. */
    private static final Path FOLDER = Path.of("../backoffice-service/target/quarkus-app/lib");

    static Libraries today() throws IOException {
        try (Stream<Path> files = Files.walk(FOLDER)) {
            List<Path> jars = files.filter(file -> file.toString().endsWith(".jar"))
                    .sorted()
                    .toList();
            return new Libraries(
                    jars.stream().filter(Libraries::isOurs).toList(),
                    jars.stream().filter(jar -> !isOurs(jar)).toList());
        }
    }

    private static boolean isOurs(Path jar) {
        return jar.getFileName().toString().startsWith("antumbra.");
    }

    Libraries withOwn(List<Path> jars) {
        return new Libraries(jars, others);
    }

    List<String> classPath() {
        return Stream.concat(own.stream(), others.stream()).map(Path::toString).toList();
    }
}
