package antumbra.users;

import static org.assertj.core.api.Assertions.assertThat;

import antumbra.harness.Http;

/** Assertions on problem details. */
final class Refusals {
    private Refusals() {}

    static void assertRefused(Http.Reply reply, int status, String field) {
        assertThat(reply.status()).as(reply::text).isEqualTo(status);
        assertThat(reply.header("Content-Type")).startsWith("application/problem+json");
        assertThat(reply.json().path("field").textValue()).as(reply::text).isEqualTo(field);
    }
}
