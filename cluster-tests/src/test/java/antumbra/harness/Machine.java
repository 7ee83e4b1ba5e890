package antumbra.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Folders, ports and commands on this machine. Everything that the tests start listens on loopback. */
public final class Machine {
    public static final Path REPOSITORY = Path.of("..").toAbsolutePath().normalize();
    public static final Path INSTALLATION = REPOSITORY.resolve("target/antumbra");
    public static final Path SHARED = REPOSITORY.resolveSibling("shared");

    /** Many short-lived JVMs share two cores, so they start fast rather than run fast. */
    public static final String QUICK_START = "-XX:TieredStopAtLevel=1 -XX:MetaspaceSize=192m -XX:+UseSerialGC -Xmn64m";

    // Below the range from which the kernel picks ports for outgoing connections, and apart for each test JVM.
    private static final AtomicInteger NEXT_PORT =
            new AtomicInteger(16_000 + Integer.getInteger("fork", 0) % 3 * 5000 + new Random().nextInt(20) * 100);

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

    /** A new folder under target, where the logs of a failed test can be read afterwards. */
    public static Path newFolder(String name) {
        return unchecked(() -> Files.createTempDirectory(
                Files.createDirectories(Path.of("target/runs").toAbsolutePath()), name + "-"));
    }

    /** The first of a run of free ports. */
    public static int freePorts(int count) {
        while (true) {
            int first = NEXT_PORT.getAndAdd(count);
            if (IntStream.range(first, first + count).allMatch(Machine::isFree)) {
                return first;
            }
        }
    }

    public static boolean isFree(int port) {
        try (ServerSocket socket = new ServerSocket(port, 1, InetAddress.getLoopbackAddress())) {
            return socket.isBound();
        } catch (IOException taken) {
            return false;
        }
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
    public static Ran antumbra(Node backoffice, Object... arguments) {
        return run(Stream.of(
                        List.of(INSTALLATION.resolve("bin/antumbra")),
                        List.of(arguments),
                        List.of("--url", backoffice.url(), "--token", Cluster.TOKEN))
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
        try {
            return work.call();
        } catch (RuntimeException failure) {
            throw failure;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        } catch (Exception failure) {
            throw new IllegalStateException(failure);
        }
    }
}
