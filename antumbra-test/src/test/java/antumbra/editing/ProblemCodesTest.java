package antumbra.editing;

import static antumbra.harness.Refusals.assertProblem;
import static antumbra.harness.SharedCluster.BACKOFFICE;
import static antumbra.harness.SharedCluster.EDITOR;
import static antumbra.test.Editor.DOCUMENTS;

import antumbra.harness.Person;
import antumbra.harness.SharedCluster;
import antumbra.test.Http;
import java.util.UUID;
import org.junit.jupiter.api.Test;

/** The codes are written out here, since programs depend on their spelling. */
class ProblemCodesTest {
    private static final String TYPE = EDITOR.type("title:TextBox");

    private final Http api = EDITOR.api();
    private final UUID root = EDITOR.page(TYPE, null, SharedCluster.unique("Codes"), "{}");
    private final UUID draft = EDITOR.create(TYPE, root, "Draft", "{}");

    @Test
    void theBackofficeTellsConflictsApart() {
        UUID child = EDITOR.create(TYPE, draft, "Child", "{}");

        assertProblem(api.post(DOCUMENTS + child + "/publish", "{}"), 409, "parent-not-published");
        assertProblem(api.post(DOCUMENTS + child + "/restore", "{}"), 409, "not-in-trash");
        assertProblem(
                api.post("/api/v1/documents", "{'id':'%s','contentType':'%s','name':'Again'}", root, TYPE),
                409,
                "already-exists");
        assertProblem(api.delete("/api/v1/document-types/" + TYPE), 409, "in-use");
        EDITOR.act(draft, "trash", "{}");
        assertProblem(api.patch(DOCUMENTS + child, "{'name':'Other'}"), 409, "in-trash");
    }

    @Test
    void theBackofficeNamesWhatIsWrongWithARequest() {
        assertProblem(api.patch(DOCUMENTS + draft, "{'values':{'nothing':1}}"), 400, "invalid");
        assertProblem(BACKOFFICE.http().get(DOCUMENTS + draft), 401, "not-signed-in");
        assertProblem(Person.offer(BACKOFFICE.http(), SharedCluster.unique("nobody"), "wrong"), 401, "wrong-password");
        assertProblem(
                Person.create("editor", null)
                        .signIn()
                        .with("Antumbra-Csrf", "wrong")
                        .delete(DOCUMENTS + draft),
                403,
                "csrf-required");
        assertProblem(api.get(DOCUMENTS + UUID.randomUUID()), 404, "not-found");
        assertProblem(api.get("/api/v1/nothing"), 404, "no-such-route");
        assertProblem(api.put("/api/v1/documents", "{}"), 405, "method-not-allowed");
        assertProblem(api.with("If-Match", "\"0\"").patch(DOCUMENTS + draft, "{}"), 412, "stale");
        assertProblem(
                api.with("Content-Type", "text/plain").patch(DOCUMENTS + draft, "{}"), 415, "unsupported-content-type");
    }

    @Test
    void aReplicaDoesToo() {
        UUID closed = EDITOR.page(TYPE, root, "Closed", "{}");
        EDITOR.protect(closed, true);
        Http site = SharedCluster.site();

        assertProblem(site.content("?take=many"), 400, "invalid");
        assertProblem(site.content("?sort=nothing"), 400, "unknown-query-option");
        assertProblem(site.with("Preview", true).item(draft), 401, "api-key-required");
        assertProblem(site.item(closed), 401, "page-protected");
        assertProblem(site.item(draft), 404, "not-found");
        assertProblem(site.content("/nothing"), 404, "no-such-route");
        assertProblem(site.post("/", "{}"), 405, "method-not-allowed");
    }
}
