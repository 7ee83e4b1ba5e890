package antumbra.upgrading;

import antumbra.harness.Node;
import antumbra.test.Http;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.Map;
import java.util.TreeMap;

/**
 * A request. It is recorded beside its answer, so each release keeps the questions that it was asked.
 *
 * @param exported whether an export holds what it asks about
 */
@JsonInclude(JsonInclude.Include.NON_EMPTY)
record Question(Client client, String method, String path, Map<String, String> headers, String body, boolean exported) {
    enum Client {
        /** Asks the backoffice, with the configured token. */
        ADMINISTRATOR,
        /** Asks the backoffice, with no credentials but those in the question. */
        USER,
        /** Asks a replica. */
        VISITOR
    }

    Question {
        headers = headers == null ? Map.of() : new TreeMap<>(headers);
    }

    static Question get(Client client, String path) {
        return new Question(client, "GET", path, Map.of(), null, false);
    }

    Question with(Map<String, String> headers) {
        return new Question(client, method, path, headers, body, exported);
    }

    Question posting(JsonNode body) {
        return new Question(client, "POST", path, headers, body.toString(), exported);
    }

    Question alsoAfterImport() {
        return new Question(client, method, path, headers, body, true);
    }

    Answer ask(Node backoffice, Http site) {
        Http http = switch (client) {
            case ADMINISTRATOR -> backoffice.editor().api();
            case USER -> backoffice.http();
            case VISITOR -> site;
        };
        for (Map.Entry<String, String> header : headers.entrySet()) {
            http = http.with(header.getKey(), header.getValue());
        }
        return Answer.of(this, http.send(method, path, body == null ? null : Http.json(body)));
    }

    @Override
    public String toString() {
        return client + " " + method + " " + path + (headers.isEmpty() ? "" : " " + headers)
                + (body == null ? "" : " " + body);
    }
}
