package antumbra.harness;

import static org.assertj.core.api.Assertions.assertThat;

import antumbra.test.Ports;
import antumbra.test.TestCluster;
import antumbra.test.TestNode;
import antumbra.test.Unchecked;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Folders, ports and commands on this machine. Everything that the tests start listens on loopback. */
public final class Machine {
    public static final Path REPOSITORY = Path.of("..").toAbsolutePath().normalize();
    public static final Path INSTALLATION = REPOSITORY.resolve("target/antumbra");
    public static final Path SHARED = REPOSITORY.resolveSibling("shared");

    /** Many short-lived JVMs share two cores, so they start fast rather than run fast. */
    public static final String QUICK_START = "-XX:TieredStopAtLevel=1 -XX:MetaspaceSize=192m -XX:+UseSerialGC -Xmn64m"
            + " -XX:+UnlockDiagnosticVMOptions -XX:-BytecodeVerificationRemote";

    static {
        Runtime.getRuntime()
                .addShutdownHook(new Thread(
                        () -> ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly)));
        org.awaitility.Awaitility.setDefaultTimeout(Duration.ofSeconds(60));
        org.awaitility.Awaitility.setDefaultPollDelay(Duration.ZERO);
        // Ever less often, since asking takes processor time from the node that is awaited.
        org.awaitility.Awaitility.setDefaultPollInterval(
                (polls, previous) -> Duration.ofMillis(Math.min(10L * polls, 200)));
        org.awaitility.Awaitility.pollInSameThread();
    }

    private Machine() {}

    /** Both services as just built, before the distribution is laid out; or those that -Dservices names. */
    public static Path services() {
        if (System.getProperty("services") != null) {
            return Path.of(System.getProperty("services"));
        }
        Path links = newFolder("services");
        Stream.of("backoffice", "delivery")
                .forEach(service -> unchecked(() -> Files.createSymbolicLink(
                        links.resolve(service), REPOSITORY.resolve(service + "-service/target/quarkus-app"))));
        return links;
    }

    /** A new folder under target, where the logs of a failed test can be read afterwards. */
    public static Path newFolder(String name) {
        return unchecked(() -> Files.createTempDirectory(
                Files.createDirectories(Path.of("target/runs").toAbsolutePath()), name + "-"));
    }

    /** The first of a run of free ports. */
    public static int freePorts(int count) {
        return Ports.free(count);
    }

    public static boolean isFree(int port) {
        return Ports.isFree(port);
    }

    /** A program that scripts/install-tools provides. */
    public static Path tool(String name) {
        return Stream.of((REPOSITORY.resolve(".tools/bin") + ":" + System.getenv("PATH") + ":/usr/sbin").split(":"))
                .map(folder -> Path.of(folder, name))
                .filter(Files::isExecutable)
                .findFirst()
                .orElseThrow(() -> new IllegalStateException(name + " is missing: run scripts/install-tools"));
    }

    public record Ran(int exit, String output) {}

    /** Runs a command to its end, within ten minutes: npm can be slow. */
    public static Ran run(Object... command) {
        return unchecked(() -> {
            Path output = Files.createTempFile("antumbra-test", ".out");
            Process process = new ProcessBuilder(
                            Stream.of(command).map(String::valueOf).toList())
                    .redirectErrorStream(true)
                    .redirectOutput(output.toFile())
                    .start();
            if (!process.waitFor(10, TimeUnit.MINUTES)) {
                process.destroyForcibly().waitFor();
            }
            String text = Files.readString(output);
            Files.delete(output);
            return new Ran(process.exitValue(), text);
        });
    }

    public static String succeed(Object... command) {
        Ran ran = run(command);
        assertThat(ran.exit())
                .as("%s printed: %s", List.of(command), ran.output())
                .isZero();
        return ran.output();
    }

    /** The antumbra command, as a client of the backoffice. */
    public static Ran antumbra(TestNode backoffice, Object... arguments) {
        return run(Stream.of(
                        List.of(INSTALLATION.resolve("bin/antumbra")),
                        List.of(arguments),
                        List.of("--url", backoffice.url(), "--token", TestCluster.TOKEN))
                .flatMap(List::stream)
                .toArray());
    }

    public static void signal(String name, long pid) {
        succeed("sh", "-c", "kill -" + name + " " + pid);
    }

    public static void delete(Path folder) {
        succeed("rm", "-rf", folder);
    }

    public static <T> T unchecked(Callable<T> work) {
        return Unchecked.call(work);
    }
}
