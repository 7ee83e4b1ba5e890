package antumbra.users;

import static antumbra.harness.SharedCluster.BACKOFFICE;
import static antumbra.harness.SharedCluster.EDITOR;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.SoftAssertions.assertSoftly;

import antumbra.harness.Machine;
import antumbra.harness.Person;
import antumbra.harness.SharedCluster;
import antumbra.test.Http;
import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Calls every route as every kind of caller. Unknown ids and broken bodies keep those who are let in from changing much. */
class EveryRouteTest {
    private static final List<String> GROUPS = List.of("anyone", "writer", "editor", "administrator");
    private static final JsonNode PATHS =
            BACKOFFICE.http().get("/q/openapi?format=json").ok().get("paths");
    private static final List<Route> ROUTES = Machine.unchecked(() -> Files.readAllLines(Path.of(
                    EveryRouteTest.class.getResource("/route-permissions.txt").toURI())))
            .stream()
            .filter(line -> line.matches("[A-Z].*"))
            .map(line -> line.split(" +"))
            .map(words -> new Route(words[0], words[1], words[2], words[3]))
            .toList();

    private record Route(String method, String path, String group, String limited) {
        boolean isAnonymous() {
            return group.equals("anyone");
        }

        boolean admits(String caller) {
            return GROUPS.indexOf(caller) >= GROUPS.indexOf(group);
        }

        int statusFor(Http caller) {
            String unknown = UUID.randomUUID().toString();
            String url = path.replaceAll("\\{\\w+}", unknown) + "?dryRun=maybe&id=" + unknown;
            JsonNode types =
                    PATHS.path(path).path(method.toLowerCase(Locale.ROOT)).at("/requestBody/content");
            if (types.isEmpty()) {
                return caller.send(method, url, null).status();
            }
            return caller.with("Content-Type", types.has("application/zip") ? "application/zip" : "application/json")
                    .send(method, url, "{".getBytes(UTF_8))
                    .status();
        }
    }

    @Test
    void theTableListsExactlyTheRoutesThatThereAre() {
        assertThat(PATHS.properties().stream()
                        .flatMap(path -> path.getValue().properties().stream()
                                .map(operation -> operation.getKey().toUpperCase(Locale.ROOT) + " " + path.getKey())))
                .containsExactlyInAnyOrderElementsOf(ROUTES.stream()
                        .map(route -> route.method() + " " + route.path())
                        .toList());
    }

    @Test
    void anAnonymousCallerCanOnlySignIn() {
        walk(BACKOFFICE.http(), 401, Route::isAnonymous);
    }

    @ParameterizedTest
    @ValueSource(strings = {"writer", "editor", "administrator"})
    void aUserGetsWhatTheirGroupMay(String group) {
        walk(Person.create(group, null).signIn(), 403, route -> route.admits(group));
    }

    @ParameterizedTest
    @ValueSource(strings = {"writer", "editor", "administrator"})
    void aLimitedUserGetsNothingOutsideTheirBranch(String group) {
        UUID branch = EDITOR.create(EDITOR.type(), null, "Branch", "{}");
        walk(
                Person.create(group, branch).signIn(),
                403,
                route -> route.admits(group) && route.limited().equals("open"));
    }

    @Test
    void aCookieAloneChangesNothing() {
        walk(
                Person.create("administrator", null).signIn().with("Antumbra-Csrf", "wrong"),
                403,
                route -> route.isAnonymous() || route.method().equals("GET"));
    }

    @ParameterizedTest
    @CsvSource({"writer,false", "editor,false", "administrator,true"})
    void aTokenGetsWhatItsScopeMay(String group, boolean readOnly) {
        String secret = EDITOR.api()
                .post(
                        "/api/v1/tokens",
                        "{'name':'%s','group':'%s','readOnly':%s}",
                        SharedCluster.unique("walk"),
                        group,
                        readOnly)
                .ok()
                .get("secret")
                .asText();
        walk(
                BACKOFFICE.http().with("Authorization", "Bearer " + secret),
                403,
                route -> route.isAnonymous()
                        || (route.admits(group) && (!readOnly || route.method().equals("GET"))));
    }

    private static void walk(Http caller, int refusal, Predicate<Route> admitted) {
        assertSoftly(softly -> {
            for (Route route : ROUTES) {
                int status = route.statusFor(caller);
                if (admitted.test(route)) {
                    softly.assertThat(status).as("%s", route).isIn(200, 204, 302, 400, 404);
                } else {
                    softly.assertThat(status).as("%s", route).isEqualTo(refusal);
                }
            }
        });
    }
}
