package antumbra.cluster;

import jakarta.inject.Singleton;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.UUID;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Who this process is. Nothing stored depends on the name, so a node can come back under another. */
public record ThisNode(String name, String service, String version, Path dataDirectory) {
    @Singleton
    static final class Producer {
        @jakarta.enterprise.inject.Produces
        @Singleton
        ThisNode thisNode(
                @ConfigProperty(name = "antumbra.node.name") Optional<String> name,
                @ConfigProperty(name = "antumbra.node.service") String service,
                @ConfigProperty(name = "quarkus.application.version") String version,
                @ConfigProperty(name = "antumbra.data-directory") Path dataDirectory) {
            return new ThisNode(
                    name.orElseGet(() -> service + "-" + hostName()), service, version, dataDirectory.toAbsolutePath());
        }

        private static String hostName() {
            try {
                return InetAddress.getLocalHost().getHostName();
            } catch (UnknownHostException unresolved) {
                return UUID.randomUUID().toString().substring(0, 8);
            }
        }
    }
}
