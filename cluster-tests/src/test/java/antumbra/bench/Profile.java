package antumbra.bench;

import antumbra.harness.Machine;
import antumbra.harness.Node;
import java.nio.file.Path;

/** With {@code -Dprofile}, a flight recording of a node until this is closed, as {@code target/NAME.jfr}. */
record Profile(Node node, String name) implements AutoCloseable {
    private static final boolean WANTED = System.getProperty("profile") != null;

    Profile {
        if (WANTED) {
            jcmd(node, "JFR.start name=bench settings=profile");
        }
    }

    /** A JVM's first recording throws compiled code away, so it comes before the warm-up. */
    static void prepare(Node node) {
        new Profile(node, "first").close();
    }

    static String jcmd(Node node, String command) {
        return Machine.succeed(Path.of(System.getProperty("java.home"), "bin", "jcmd"), node.pid(), command);
    }

    @Override
    public void close() {
        if (WANTED) {
            Path file = Path.of("target", name.replaceAll("\\W+", "-") + ".jfr");
            jcmd(node, "JFR.stop name=bench filename=\"" + file.toAbsolutePath() + "\"");
        }
    }
}
