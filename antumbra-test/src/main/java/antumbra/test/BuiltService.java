package antumbra.test;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A service as Quarkus has packaged it: the folder that holds {@code quarkus-run.jar}. */
record BuiltService(Path folder) {
    BuiltService {
        if (!Files.exists(folder.resolve("quarkus-run.jar"))) {
            throw new IllegalArgumentException(folder.toAbsolutePath()
                    + " holds no built service. Run `mvn package`, which builds the services before their tests.");
        }
    }

    /** All its jars, with those first whose classes replace others. */
    List<Path> classPath() {
        return Stream.of("quarkus", "app", "lib/boot", "lib/main")
                .flatMap(part -> Unchecked.call(() -> jarsIn(folder.resolve(part))).stream())
                .toList();
    }

    private static List<Path> jarsIn(Path part) throws IOException {
        try (Stream<Path> files = Files.list(part)) {
            return files.filter(file -> file.toString().endsWith(".jar"))
                    .sorted()
                    .toList();
        }
    }
}
