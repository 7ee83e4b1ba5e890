package antumbra.local.up;

import static java.util.Objects.requireNonNullElse;

import antumbra.local.system.Failure;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * The unpacked distribution that this command runs from.
 *
 * @param services the folder that holds both services, which is the same unless a site has built its own
 */
record Installation(Path home, Path services) {

    static Installation current(@Nullable Path services) {
        String home = System.getProperty("antumbra.home");
        if (home == null) {
            throw new Failure("The property antumbra.home is not set. Start this command through bin/antumbra.");
        }
        return new Installation(
                Path.of(home).toAbsolutePath(),
                requireNonNullElse(services, Path.of(home)).toAbsolutePath());
    }

    Path jarOf(Node node) {
        return existing(services.resolve(node.service()).resolve("quarkus-run.jar"));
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
