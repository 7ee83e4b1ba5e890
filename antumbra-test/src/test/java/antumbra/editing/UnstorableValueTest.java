package antumbra.editing;

import static antumbra.harness.SharedCluster.EDITOR;
import static antumbra.harness.SharedCluster.unique;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import antumbra.test.Editor;
import antumbra.test.Http;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A value that the backoffice took and a replica could not read would stop every replica. */
class UnstorableValueTest {
    private final UUID page =
            EDITOR.page(EDITOR.type("rows:BlockList", "raw:Unknown", "pick:ContentPicker"), null, unique("Page"), "{}");

    static Stream<String> values() {
        return Stream.of(
                "\"rows\":\"{\\\"layout\\\":{},\\\"x\\\":" + "[".repeat(997) + "]".repeat(997) + "}\"",
                "\"rows\":\"{\\\"layout\\\":{},\\\"x\\\":\\\"\\\\u0000\\\"}\"",
                "\"raw\":" + "9".repeat(999) + "e1",
                "\"pick\":{\"unique\":\"" + UUID.randomUUID() + "\",\"type\":\"my page\"}");
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("values")
    void isRefused(String value) {
        Http.Reply reply =
                EDITOR.api().send("PATCH", Editor.DOCUMENTS + page, ("{\"values\":{" + value + "}}").getBytes(UTF_8));

        assertThat(reply.status()).as(reply.text()).isEqualTo(400);
        assertThat(reply.json().get("field").asText()).startsWith("values");
    }
}
