package antumbra.harness;

import static org.assertj.core.api.Assertions.assertThat;

import antumbra.test.Http;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Content that is past a limit, and how it is refused. */
public final class Oversized {
    public static final String FONT_BOMB = IntStream.range(0, 12)
                    .mapToObj(i -> "<font color=#" + (100_000 + i) + ">")
                    .collect(Collectors.joining("", "<p>", ""))
            + "<p>x".repeat(400_000);

    private Oversized() {}

    public static void assertRefused(Http.Reply reply, int status, String field, String cause) {
        assertThat(reply.status()).as(reply::text).isEqualTo(status);
        assertThat(reply.json().get("field").asText()).startsWith(field);
        assertThat(reply.json().get("detail").asText()).contains(cause);
    }
}
