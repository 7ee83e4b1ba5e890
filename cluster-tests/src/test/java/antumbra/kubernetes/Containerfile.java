package antumbra.kubernetes;

import antumbra.harness.Machine;
import antumbra.test.Http;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The instructions of the images' file, which has each on one line. */
final class Containerfile {
    static final Path FILE = Manifests.K8S.resolve("Containerfile");

    record Copy(String owner, String source, String target) {}

    private Containerfile() {}

    static String workingDirectory() {
        return arguments("WORKDIR").get(0);
    }

    static String user() {
        return arguments("USER").get(0);
    }

    static List<Integer> ports() {
        return Stream.of(arguments("EXPOSE").get(0).split(" "))
                .map(Integer::valueOf)
                .toList();
    }

    static List<Copy> copies() {
        return arguments("COPY").stream()
                .map(line -> line.split(" ", 3))
                .map(words -> new Copy(
                        words[0].replace("--chown=", ""),
                        words[1],
                        Path.of(workingDirectory()).resolve(words[2]).toString()))
                .toList();
    }

    static Map<String, String> environment() {
        Map<String, String> variables = new TreeMap<>();
        arguments("ENV").stream().map(line -> line.split("=", 2)).forEach(pair -> variables.put(pair[0], pair[1]));
        return variables;
    }

    static List<String> command() {
        return List.of(Machine.unchecked(
                () -> Http.JSON.readValue(arguments("ENTRYPOINT").get(0), String[].class)));
    }

    private static List<String> arguments(String instruction) {
        return Machine.unchecked(() -> Files.readAllLines(FILE)).stream()
                .filter(line -> line.startsWith(instruction + " "))
                .map(line -> line.substring(instruction.length() + 1))
                .toList();
    }
}
