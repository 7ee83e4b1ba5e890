package antumbra.harness;

import antumbra.test.Http;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Map;
import java.util.UUID;

/** A user of the shared cluster. */
public record Person(UUID id, String login, String group, UUID branch) {
    public static final String PASSWORD = "correct horse battery";

    public static Person create(String group, UUID branch) {
        String login = SharedCluster.unique(group) + "@example.com";
        JsonNode user = SharedCluster.EDITOR
                .api()
                .send(
                        "POST",
                        "/api/v1/users",
                        new Person(null, login, group, branch).body().put("password", PASSWORD))
                .ok();
        return new Person(UUID.fromString(user.get("id").asText()), login, group, branch);
    }

    public static Http.Reply offer(Http backoffice, String login, String password) {
        return backoffice.send("POST", "/api/v1/session", Map.of("login", login, "password", password));
    }

    /** A client that sends what the web app sends after signing in. */
    public static Http signIn(Http backoffice, String login, String password) {
        Http.Reply reply = offer(backoffice, login, password);
        return backoffice.with("Antumbra-Csrf", reply.ok().get("csrf").asText()).with("Cookie", cookie(reply));
    }

    public Http signIn() {
        return signIn(SharedCluster.BACKOFFICE.http(), login, PASSWORD);
    }

    public static String cookie(Http.Reply reply) {
        return reply.header("Set-Cookie").replaceFirst(";.*", "");
    }

    public String route() {
        return "/api/v1/users/" + id;
    }

    public ObjectNode body() {
        return Http.JSON
                .createObjectNode()
                .put("login", login)
                .put("name", "A " + group)
                .put("group", group)
                .putPOJO("branch", branch);
    }

    /** Has an administrator change the user. */
    public Http.Reply change(String fields) {
        return SharedCluster.EDITOR.api().send("PUT", route(), body().setAll((ObjectNode) Http.json(fields)));
    }
}
