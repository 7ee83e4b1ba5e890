package antumbra.upgrading;

import static antumbra.upgrading.Question.Client.ADMINISTRATOR;
import static antumbra.upgrading.Question.Client.USER;

import antumbra.harness.Node;
import antumbra.harness.Person;
import antumbra.test.Editor;
import antumbra.test.Http;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Has a release make users, a session and tokens, and says how to try what each may do. */
final class RecordedUsers {
    private static final String SESSION = "/api/v1/session";

    private final Http api;
    private final RecordedContent content;
    private final List<Map<String, String>> credentials = new ArrayList<>();

    RecordedUsers(Node backoffice, RecordedContent content) {
        this.content = content;
        api = backoffice.editor().api();
        addUser("administrator", "'group':'administrator'");
        addUser("news-writer", "'group':'writer','branch':'" + content.news + "'");
        addUser("disabled-editor", "'group':'editor','disabled':true");
        // As through a proxy: over plain HTTP the cookie is named after the port, which differs in each run.
        Http.Reply signedIn =
                Person.offer(backoffice.http().with("X-Forwarded-Proto", "https"), "news-writer", Person.PASSWORD);
        credentials.add(Map.of(
                "X-Forwarded-Proto",
                "https",
                "Cookie",
                Person.cookie(signedIn),
                "Antumbra-Csrf",
                signedIn.ok().get("csrf").asText()));

        issue("{'name':'reader','group':'editor','readOnly':true,'expiresAt':'%s:00Z'}", RecordedContent.FAR_OFF);
        issue("{'name':'news','group':'editor','branch':'%s'}", content.news);
        JsonNode revoked = issue("{'name':'revoked','group':'administrator'}");
        api.delete("/api/v1/tokens/" + revoked.get("id").asText());
    }

    private void addUser(String login, String fields) {
        api.post(
                        "/api/v1/users",
                        "{'login':'%1$s','name':'%1$s','password':'%2$s',%3$s}",
                        login,
                        Person.PASSWORD,
                        fields)
                .ok();
    }

    private JsonNode issue(String token, Object... arguments) {
        JsonNode issued = api.post("/api/v1/tokens", token, arguments).ok();
        credentials.add(Map.of("Authorization", "Bearer " + issued.get("secret").asText()));
        return issued;
    }

    List<Question> questions() {
        List<Question> questions = new ArrayList<>(List.of(
                Question.get(ADMINISTRATOR, "/api/v1/users"),
                Question.get(ADMINISTRATOR, "/api/v1/tokens"),
                signIn("administrator", Person.PASSWORD),
                signIn("administrator", "not the password"),
                signIn("news-writer", Person.PASSWORD),
                signIn("disabled-editor", Person.PASSWORD)));
        List<Question> attempts = List.of(
                Question.get(USER, SESSION),
                Question.get(USER, "/api/v1/documents"),
                Question.get(USER, Editor.DOCUMENTS + content.news),
                Question.get(USER, Editor.DOCUMENTS + content.home),
                // Each is refused, for a reason of its own.
                Question.get(USER, Editor.DOCUMENTS + content.home + "/unpublish")
                        .posting(Http.json("{}")));
        credentials.forEach(headers -> attempts.forEach(attempt -> questions.add(attempt.with(headers))));
        return questions;
    }

    private static Question signIn(String login, String password) {
        return Question.get(USER, SESSION).posting(Http.json("{'login':'%s','password':'%s'}", login, password));
    }
}
