package antumbra.cluster;

import antumbra.settings.Explained;
import jakarta.inject.Singleton;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.UUID;
import org.apiguardian.api.API;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/**
 * Who this process is. Nothing stored depends on the name, so a node can come back under another.
 *
 * @param subscriber whether it is configured never to lead
 */
@API(status = API.Status.INTERNAL)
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
                @Explained(value = "Unique in the cluster.", otherwise = "the service and the host's name")
                        @ConfigProperty(name = "antumbra.node.name")
                        Optional<String> name,
                @Explained(value = "Which service this is. The build sets it.", otherwise = "the service's own")
                        @ConfigProperty(name = "antumbra.node.service")
                        String service,
                @ConfigProperty(name = "quarkus.application.version") String version,
                @Explained(
                                value =
                                        "A replica's index and media cache, or the backoffice's uploads. Each process needs its own.",
                                acceptsOnReplica = "folder",
                                otherwise = "`data`")
                        @ConfigProperty(name = "antumbra.data-directory")
                        Path dataDirectory,
                @Explained(value = "`subscriber` keeps the node from ever being elected.", accepts = "auto|subscriber")
                        @ConfigProperty(name = "antumbra.node.role", defaultValue = "auto")
                        String role) {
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
