package antumbra.users;

import static antumbra.harness.Refusals.assertRefused;
import static antumbra.harness.SharedCluster.BACKOFFICE;
import static antumbra.harness.SharedCluster.CLUSTER;
import static antumbra.harness.SharedCluster.EDITOR;
import static org.assertj.core.api.Assertions.assertThat;

import antumbra.harness.Person;
import antumbra.harness.SharedCluster;
import antumbra.test.Editor;
import antumbra.test.Http;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SignInTest {
    private static final String SESSION = "/api/v1/session";
    private static final Http ANYONE = BACKOFFICE.http();

    @Test
    void theFirstAdministratorComesFromTheConfiguration() {
        JsonNode me =
                Person.offer(ANYONE, " Admin", SharedCluster.ADMIN_PASSWORD).ok();
        assertThat(me.get("group").asText()).isEqualTo("administrator");
        assertThat(me.get("branch").isNull()).isTrue();
        assertThat(me.get("siteUrl").asText()).isEqualTo(SharedCluster.SITE_URL);
        assertThat(EDITOR.api()
                        .get("/api/v1/users/" + me.get("id").asText())
                        .ok()
                        .get("lastSignIn")
                        .asText())
                .endsWith("Z");
    }

    @Test
    void theCookieIsSecureExceptOnPlainLoopbackAndOnlyHashesAreStored() {
        Person person = Person.create("writer", null);
        Http.Reply local = Person.offer(ANYONE, person.login(), Person.PASSWORD);
        assertThat(local.header("Set-Cookie"))
                .contains("HttpOnly", "SameSite=Strict")
                .doesNotContain("Secure");
        for (Http remote : List.of(ANYONE.with("Host", "cms.example.com"), ANYONE.with("X-Forwarded-Proto", "https"))) {
            Http.Reply reply = Person.offer(remote, person.login(), Person.PASSWORD);
            assertThat(reply.header("Set-Cookie"))
                    .startsWith("__Host-")
                    .contains("HttpOnly", "SameSite=Strict", "Secure");
            assertThat(remote.with("Cookie", Person.cookie(reply)).get(SESSION).ok())
                    .isEqualTo(reply.ok());
        }
        assertThat(CLUSTER.query(
                        "select u::text || s::text from backoffice_user u join user_session s on user_id = u.id where u.id = ?",
                        person.id()))
                .hasSize(3)
                .allSatisfy(row -> assertThat(row)
                        .contains("$argon2id$v=19$")
                        .doesNotContain(Person.PASSWORD, Person.cookie(local).replaceFirst(".*=", "")));
    }

    @Test
    void aRefusalDoesNotTellWhoHasAnAccount() {
        Person person = Person.create("writer", null);
        Http.Reply wrong = Person.offer(ANYONE, person.login(), "not the password");
        assertRefused(wrong, 401, null);
        assertThat(wrong.header("Set-Cookie")).isNull();
        person.change("{'disabled':true}").ok();
        for (String login : List.of(person.login(), SharedCluster.unique("nobody"), "no such login!")) {
            assertThat(Person.offer(ANYONE, login, Person.PASSWORD).text()).isEqualTo(wrong.text());
        }
        assertRefused(Person.offer(ANYONE, person.login(), ""), 401, null);
        assertRefused(ANYONE.post(SESSION, "{}"), 401, null);
    }

    @Test
    void onlyTheBackofficesOwnPageCanSignInOrWrite() {
        Person person = Person.create("writer", null);
        Function<Http, Http.Reply> offer = from -> Person.offer(from, person.login(), Person.PASSWORD);
        assertRefused(offer.apply(ANYONE.with("Origin", SharedCluster.SITE_URL)), 403, "Origin");
        assertRefused(offer.apply(ANYONE.with("Sec-Fetch-Site", "same-site")), 403, "Origin");
        assertRefused(offer.apply(ANYONE.with("Content-Type", "text/plain")), 415, "Content-Type");

        Http cookieOnly = ANYONE.with("Cookie", Person.cookie(offer.apply(ANYONE.with("Origin", BACKOFFICE.url()))));
        String anotherSessions = offer.apply(ANYONE).ok().get("csrf").asText();
        assertRefused(cookieOnly.delete(SESSION), 403, "Antumbra-Csrf");
        assertRefused(cookieOnly.with("Antumbra-Csrf", anotherSessions).delete(SESSION), 403, "Antumbra-Csrf");
        assertThat(cookieOnly
                        .with(
                                "Antumbra-Csrf",
                                cookieOnly.get(SESSION).ok().get("csrf").asText())
                        .delete(SESSION)
                        .header("Set-Cookie"))
                .contains("Max-Age=0");
        assertRefused(cookieOnly.get(SESSION), 401, null);
    }

    @Test
    void guessesAreThrottledEvenInParallelAndForUnknownLogins() {
        Person person = Person.create("writer", null);
        for (String login : List.of(person.login(), SharedCluster.unique("nobody"))) {
            List<CompletableFuture<Integer>> guesses = IntStream.range(0, 8)
                    .mapToObj(n -> CompletableFuture.supplyAsync(
                            () -> Person.offer(ANYONE, login, "guess " + n).status(), work -> new Thread(work).start()))
                    .toList();
            assertThat(guesses.stream().map(CompletableFuture::join))
                    .containsExactlyInAnyOrder(401, 401, 401, 401, 401, 429, 429, 429);
        }
        Http.Reply throttled = Person.offer(ANYONE, person.login(), Person.PASSWORD);
        assertRefused(throttled, 429, null);
        assertThat(Integer.parseInt(throttled.header("Retry-After"))).isBetween(200, 300);
        Person.offer(ANYONE, "admin", SharedCluster.ADMIN_PASSWORD).ok();

        CLUSTER.execute("update sign_in_attempt set at = at - interval '5 minutes'");
        person.signIn();
    }

    @Test
    void disablingDeletingOrANewPasswordEndsSessionsForGood() {
        Person person = Person.create("editor", null);
        Http first = person.signIn();
        person.change("{'group':'writer'}").ok();
        assertThat(first.get(SESSION).ok().get("group").asText()).isEqualTo("writer");
        person.change("{'disabled':true}").ok();
        assertRefused(first.get(SESSION), 401, null);
        person.change("{'disabled':false}").ok();
        assertRefused(first.get(SESSION), 401, null);

        Http here = person.signIn();
        Http elsewhere = person.signIn();
        assertRefused(
                here.put(SESSION + "/password", "{'current':'wrong','password':'another long one'}"), 400, "current");
        assertRefused(
                here.put(SESSION + "/password", "{'current':'%s','password':'short'}", Person.PASSWORD),
                400,
                "password");
        here.put(SESSION + "/password", "{'current':'%s','password':'another long one'}", Person.PASSWORD)
                .ok();
        here.get(SESSION).ok();
        assertRefused(elsewhere.get(SESSION), 401, null);
        assertRefused(Person.offer(ANYONE, person.login(), Person.PASSWORD), 401, null);

        person.change("{'password':'" + Person.PASSWORD + "'}").ok();
        assertRefused(here.get(SESSION), 401, null);
        Http last = person.signIn();
        EDITOR.api().delete(person.route()).ok();
        assertRefused(last.get(SESSION), 401, null);

        Http.Reply trail = EDITOR.api().get("/api/v1/audit?subject=" + person.id());
        assertThat(trail.each("/event")).contains("created", "saved", "signed-in", "password-changed", "deleted");
        assertThat(trail.text()).doesNotContain("argon2", Person.PASSWORD);
        assertThat(Person.create("editor", null)
                        .signIn()
                        .get("/api/v1/audit?subject=" + person.id())
                        .ok())
                .isEmpty();
    }

    @Test
    void aSessionEndsWhenIdleOrOld() {
        Person person = Person.create("writer", null);
        Consumer<String> age = change ->
                CLUSTER.execute("update user_session set " + change + " where user_id = '" + person.id() + "'");
        Http idle = person.signIn();
        for (int i = 0; i < 2; i++) {
            age.accept("used_at = used_at - interval '7 hours'");
            idle.get(SESSION).ok();
        }
        age.accept("used_at = used_at - interval '7 hours'");
        idle.get("/api/v1/cluster").ok();
        idle.with("Antumbra-Unattended", true).get(SESSION).ok();
        age.accept("used_at = used_at - interval '1 hour'");
        assertRefused(idle.get(SESSION), 401, null);

        Http old = person.signIn();
        age.accept("created_at = created_at - interval '7 days'");
        assertRefused(old.get(SESSION), 401, null);
    }

    @Test
    void aBadUserIsRefusedByField() {
        Person person = Person.create("writer", null);
        assertRefused(person.change("{'login':'ADMIN'}"), 409, "login");
        assertRefused(person.change("{'login':'token:deploy'}"), 400, "login");
        assertRefused(person.change("{'name':' '}"), 400, "name");
        assertRefused(person.change("{'group':'owner'}"), 400, "group");
        assertRefused(person.change("{'branch':'" + UUID.randomUUID() + "'}"), 400, "branch");
        assertRefused(person.change("{'password':''}"), 400, "password");
    }

    @Test
    void aTokenIsShownOnceNamedInTheTrailAndEndsWhenRevokedOrExpired() {
        String type = EDITOR.type();
        UUID branch = EDITOR.create(type, null, "Branch", "{}");
        String name = SharedCluster.unique("deploy");
        String body = "{'name':'%s','group':'editor','branch':'%s','expiresAt':'%s'}";
        JsonNode token = EDITOR.api()
                .post("/api/v1/tokens", body, name, branch, "2999-01-01T01:00:00+01:00")
                .ok();
        String id = token.get("id").asText();
        String secret = token.get("secret").asText();
        assertThat(token.get("expiresAt").asText()).isEqualTo("2999-01-01T00:00:00Z");
        assertRefused(EDITOR.api().post("/api/v1/tokens", body, name, branch, "2999-01-01T00:00:00Z"), 409, "name");
        assertRefused(EDITOR.api().post("/api/v1/tokens", body, "admin", branch, "2999-01-01T00:00:00Z"), 409, "name");
        assertRefused(
                EDITOR.api().post("/api/v1/tokens", body, "old", branch, "2001-01-01T00:00:00Z"), 400, "expiresAt");
        assertRefused(EDITOR.api().post("/api/v1/tokens", body, "vague", branch, "soon"), 400, "expiresAt");
        assertThat(EDITOR.api().get("/api/v1/tokens").text()).contains(id).doesNotContain(secret);

        Http client = ANYONE.with("Authorization", "Bearer " + secret);
        assertThat(client.get(SESSION).ok().get("name").asText()).isEqualTo(name);
        new Editor(client).publish(branch);
        assertThat(client.get("/api/v1/audit").each("/actor")).startsWith("token:" + name);
        assertRefused(client.get(Editor.DOCUMENTS + EDITOR.create(type, null, "Other", "{}")), 403, "id");

        CLUSTER.execute("update api_token set expires_at = now() where id = '" + id + "'");
        assertRefused(client.get(SESSION), 401, null);
        CLUSTER.execute("update api_token set expires_at = null where id = '" + id + "'");
        client.get(SESSION).ok();
        EDITOR.api().delete("/api/v1/tokens/" + id).ok();
        assertRefused(client.get(SESSION), 401, null);
        Http.Reply trail = EDITOR.api().get("/api/v1/audit?subject=" + id);
        assertThat(trail.each("/event")).containsExactly("revoked", "created");
        assertThat(trail.text()).doesNotContain(secret);
    }
}
