package antumbra.kafka;

import antumbra.settings.Explained;
import io.quarkus.runtime.configuration.ConfigurationException;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.apache.kafka.common.utils.Utils;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Which broker and topic, if any. A name is not looked up here, since one that does not resolve yet is an outage. */
@Singleton
final class KafkaSettings {
    private static final String SERVERS = "antumbra.kafka.bootstrap-servers";
    private static final String TOPIC = "antumbra.kafka.topic";
    private static final String WAKE_UP = "antumbra.kafka.wake-up";

    private final String servers;
    private final String topic;
    private final boolean wakeUp;

    KafkaSettings(
            @Explained("`host:port`, or several. Without it no client or thread is made.")
                    @ConfigProperty(name = SERVERS)
                    Optional<String> servers,
            @Explained("One for each cluster.") @ConfigProperty(name = TOPIC, defaultValue = "antumbra.changes")
                    String topic,
            @Explained(value = "Whether the topic wakes this node when there is a change.", accepts = "true|false")
                    @ConfigProperty(name = WAKE_UP, defaultValue = "false")
                    String wakeUp) {
        this.servers = servers.orElse("").strip();
        this.topic = topic;
        this.wakeUp = wakeUp.equalsIgnoreCase("true");
        if (!wakeUp.matches("(?i)true|false")) {
            throw new ConfigurationException(WAKE_UP + " must be true or false, not '" + wakeUp + "'.");
        }
        if (this.wakeUp && !isOn()) {
            throw new ConfigurationException(WAKE_UP + " needs " + SERVERS + ".");
        }
        if (isOn() && !areAddresses(this.servers)) {
            throw new ConfigurationException(
                    SERVERS + " must be host:port, or several with commas between, not '" + this.servers + "'.");
        }
        if (!topic.matches("(?!\\.\\.?$)[\\w.-]{1,249}")) {
            throw new ConfigurationException(
                    TOPIC + " must be up to 249 letters, digits, '.', '_' and '-', not '" + topic + "'.");
        }
    }

    private static boolean areAddresses(String list) {
        for (String server : list.split("\\s*,\\s*", -1)) {
            if (!server.matches(".+:[1-9]\\d{0,4}")
                    || Utils.getHost(server) == null
                    || Utils.getPort(server) > 65_535) {
                return false;
            }
        }
        return true;
    }

    boolean isOn() {
        return !servers.isEmpty();
    }

    String servers() {
        return servers;
    }

    String topic() {
        return topic;
    }

    boolean wakeUp() {
        return wakeUp;
    }
}
