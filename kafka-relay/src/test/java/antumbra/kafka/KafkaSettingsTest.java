package antumbra.kafka;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.smallrye.reactive.messaging.kafka.KafkaConnector;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class KafkaSettingsTest {
    @ParameterizedTest
    @ValueSource(strings = {"kafka:9092", "a.example:1, b.example:65535", "[::1]:9092", "SASL_SSL://kafka:9093"})
    void takesWhatKafkaTakes(String servers) {
        assertThat(new KafkaSettings(Optional.of(servers), "site_1.changes", "true").isOn())
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            kafka       | changes | false | antumbra.kafka.bootstrap-servers must
            kafka:65536 | changes | false | antumbra.kafka.bootstrap-servers must
            a:1 b:2     | changes | false | antumbra.kafka.bootstrap-servers must
            a:1,,b:2    | changes | false | antumbra.kafka.bootstrap-servers must
            kafka:9092  | a/b     | false | antumbra.kafka.topic must
            kafka:9092  | ..      | false | antumbra.kafka.topic must
            kafka:9092  | changes | ture  | antumbra.kafka.wake-up must
                        | changes | true  | antumbra.kafka.wake-up needs
            """)
    void aWrongSettingIsNamed(String servers, String topic, String wakeUp, String message) {
        assertThatThrownBy(() -> new KafkaSettings(Optional.ofNullable(servers), topic, wakeUp))
                .hasMessageStartingWith(message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"security.protocol", "compression.type", "fetch.max.wait.ms", "ssl.truststore.location"})
    void soIsAWrongSettingOfTheClients(String name) {
        KafkaSettings settings = new KafkaSettings(Optional.of("kafka:9092"), "changes", "true");

        assertThatThrownBy(new Channels(new KafkaConnector(), settings, Map.of(name, "wrong"))::check)
                .hasMessageContaining(name);
    }
}
