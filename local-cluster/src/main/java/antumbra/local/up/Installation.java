package antumbra.local.up;

import static java.util.Objects.requireNonNullElseGet;

import antumbra.local.system.Home;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * The unpacked distribution that this command runs from.
 *
 * @param services the folder that holds both services, which is the same unless a site has built its own
 */
record Installation(Path home, Path services) {

    static Installation current(@Nullable Path services) {
        return new Installation(
                Home.folder(), requireNonNullElseGet(services, Home::folder).toAbsolutePath());
    }

    Path jarOf(Node node) {
        return Home.existing(services.resolve(node.service()).resolve("quarkus-run.jar"));
    }

    Path sampleSite() {
        return Home.existing(home.resolve("sample-site"));
    }
}
