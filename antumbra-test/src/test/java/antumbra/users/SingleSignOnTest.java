package antumbra.users;

import static antumbra.harness.SharedCluster.BACKOFFICE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import antumbra.harness.Person;
import antumbra.harness.SharedCluster;
import antumbra.test.Http;
import java.net.URI;
import java.net.URLDecoder;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class SingleSignOnTest {
    private static final String VERIFIED = "{'email':'%s','email_verified':true%s}";

    private final Map<String, String> cookies = new TreeMap<>();

    /** One test, since the backoffice remembers the provider's key. */
    @Test
    void theProviderSignsInOnlyAnEnabledUserWhoseAddressItHasVerified() {
        assertThat(BACKOFFICE
                        .http()
                        .get("/auth/options")
                        .ok()
                        .get("singleSignOn")
                        .asBoolean())
                .isTrue();
        Person person = Person.create("editor", null);
        // The provider is not up yet.
        assertRefused("/auth/sso", "did not succeed");
        try (IdentityProvider provider = new IdentityProvider(SharedCluster.PROVIDER_PORT)) {
            provider.vouchFor(VERIFIED, person.login().toUpperCase(Locale.ROOT), "");
            assertThat(visit("/auth/sso")).isEqualTo("/");
            Http session = withCookies(BACKOFFICE.http());
            assertThat(session.get("/api/v1/session").ok().get("login").asText())
                    .isEqualTo(person.login());
            assertThat(cookies.keySet()).singleElement().asString().startsWith("antumbra-session");

            provider.vouchFor("{'email':'%s','email_verified':false}", person.login());
            assertRefused("/auth/sso", "not verified");
            provider.vouchFor("{}");
            assertRefused("/auth/sso", "did not send your email");
            provider.vouchFor(VERIFIED, "stranger@example.com", "");
            assertRefused("/auth/sso", "no enabled user");
            for (String fault : List.of(",'aud':'another-client'", ",'nonce':'another'", ",'exp':1000")) {
                provider.vouchFor(VERIFIED, person.login(), fault);
                assertRefused("/auth/sso", "did not succeed");
            }
            provider.vouchFor(VERIFIED, person.login(), "");
            assertRefused("/auth/sso?code=granted&state=not-begun-here", "did not succeed");
            provider.signWithAnotherKey();
            assertRefused("/auth/sso", "did not succeed");

            person.change("{'disabled':true}").ok();
            assertThat(session.get("/api/v1/session").status()).isEqualTo(401);
            provider.vouchFor(VERIFIED, person.login(), "");
            assertRefused("/auth/sso", "no enabled user");
        }
    }

    private void assertRefused(String start, String reason) {
        assertThat(visit(start)).startsWith("/?signInError=").contains(reason);
        assertThat(withCookies(BACKOFFICE.http()).get("/api/v1/session").status())
                .isEqualTo(401);
    }

    /** Follows redirects as a new browser would, and returns where in the web app it lands. */
    private String visit(String start) {
        cookies.clear();
        URI address = URI.create(BACKOFFICE.url() + start);
        for (int hops = 0; !address.getPath().equals("/"); hops++) {
            Http.Reply reply = withCookies(new Http("")).get(address.toString());
            assertThat(reply.status()).as("%s: %s", address, reply.text()).isEqualTo(302);
            assertThat(hops).isLessThan(6);
            for (String header : reply.headers().allValues("Set-Cookie")) {
                String[] cookie = header.replaceFirst(";.*", "").split("=", 2);
                cookies.compute(cookie[0], (name, old) -> header.contains("Max-Age=0") ? null : cookie[1]);
            }
            address = address.resolve(reply.header("Location"));
        }
        return URLDecoder.decode(address.toString().substring(BACKOFFICE.url().length()), UTF_8);
    }

    private Http withCookies(Http http) {
        return cookies.isEmpty()
                ? http
                : http.with(
                        "Cookie",
                        cookies.entrySet().stream().map(Object::toString).collect(Collectors.joining("; ")));
    }
}
