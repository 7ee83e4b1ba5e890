package antumbra.harness;

import static org.assertj.core.api.Assertions.assertThat;

import antumbra.model.ProblemCode;
import antumbra.test.Http;
import java.util.stream.Stream;

/** Assertions on problem details. */
public final class Refusals {
    private Refusals() {}

    public static void assertRefused(Http.Reply reply, int status, String field) {
        assertThat(reply.status()).as(reply::text).isEqualTo(status);
        assertThat(reply.header("Content-Type")).startsWith("application/problem+json");
        assertThat(reply.json().path("field").textValue()).as(reply::text).isEqualTo(field);
        assertThat(reply.json().path("code").asText())
                .as(reply::text)
                .isIn(Stream.of(ProblemCode.values())
                        .filter(code -> code.status() == status)
                        .map(ProblemCode::toString)
                        .toList());
    }

    public static void assertProblem(Http.Reply reply, int status, String code) {
        assertThat(reply.status()).as(reply::text).isEqualTo(status);
        assertThat(reply.header("Content-Type")).as(reply::text).startsWith("application/problem+json");
        assertThat(reply.json().path("code").asText()).as(reply::text).isEqualTo(code);
    }
}
