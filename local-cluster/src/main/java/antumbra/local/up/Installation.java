package antumbra.local.up;

import antumbra.local.system.Failure;
import java.nio.file.Files;
import java.nio.file.Path;

/** The unpacked distribution that this command runs from. */
record Installation(Path home) {

    static Installation current() {
        String home = System.getProperty("antumbra.home");
        if (home == null) {
            throw new Failure("The property antumbra.home is not set. Start this command through bin/antumbra.");
        }
        return new Installation(Path.of(home).toAbsolutePath());
    }

    Path jarOf(Node node) {
        return existing(home.resolve(node.service()).resolve("quarkus-run.jar"));
    }

    Path sampleSite() {
        return existing(home.resolve("sample-site"));
    }

    private static Path existing(Path path) {
        if (!Files.exists(path)) {
            throw new Failure("The installation is incomplete: " + path + " is missing.");
        }
        return path;
    }
}
