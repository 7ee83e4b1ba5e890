package antumbra.cluster;

import jakarta.inject.Singleton;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.UUID;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/**
 * Who this process is. Nothing stored depends on the name, so a node can come back under another.
 *
 * @param subscriber whether it is configured never to lead
 */
public record ThisNode(String name, String service, String version, Path dataDirectory, boolean subscriber) {
    /** For files that are needed only for a while. A job deletes what is left there. */
    public Path temporaryDirectory() {
        return dataDirectory.resolve("temporary");
    }

    @Singleton
    static final class Producer {
        @jakarta.enterprise.inject.Produces
        @Singleton
        ThisNode thisNode(
                @ConfigProperty(name = "antumbra.node.name") Optional<String> name,
                @ConfigProperty(name = "antumbra.node.service") String service,
                @ConfigProperty(name = "quarkus.application.version") String version,
                @ConfigProperty(name = "antumbra.data-directory") Path dataDirectory,
                @ConfigProperty(name = "antumbra.node.role", defaultValue = "auto") String role) {
            if (!role.matches("(?i)auto|subscriber")) {
                throw new io.quarkus.runtime.configuration.ConfigurationException(
                        "antumbra.node.role must be auto or subscriber, not '" + role + "'.");
            }
            return new ThisNode(
                    name.orElseGet(() -> service + "-" + hostName()),
                    service,
                    version,
                    dataDirectory.toAbsolutePath(),
                    role.equalsIgnoreCase("subscriber"));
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
