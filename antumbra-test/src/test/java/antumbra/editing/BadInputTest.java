package antumbra.editing;

import static antumbra.harness.SharedCluster.BACKOFFICE;
import static antumbra.harness.SharedCluster.CLUSTER;
import static antumbra.harness.SharedCluster.EDITOR;
import static antumbra.harness.SharedCluster.unique;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import antumbra.test.Editor;
import antumbra.test.Http;
import antumbra.test.TestCluster;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Bad input gets a problem detail that names its cause, and changes nothing. */
class BadInputTest {
    private static final String TYPE = EDITOR.type("title:TextBox", "seats:Integer");
    private static final UUID ROOT = EDITOR.page(TYPE, null, unique("Site"), "{'title':'kept'}");
    private static final UUID CHILD = EDITOR.page(TYPE, ROOT, "Child", "{}");

    @ParameterizedTest(name = "{0} {1} {2}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            PATCH | /documents/$root         | {"name":                                    | 400 | body
            PATCH | /documents/$root         | {} {}                                       | 400 | body
            PATCH | /documents/$root         | []                                          | 400 | body
            PATCH | /documents/$root         | {"name":"a","name":"b"}                     | 400 | body
            PATCH | /documents/$root         | {"valeus":{}}                               | 400 | valeus
            PATCH | /documents/$root         | {"name":{}}                                 | 400 | name
            PATCH | /documents/$root         | {"name":" "}                                | 400 | name
            PATCH | /documents/$root         | {"name":"a\\u0000b"}                        | 400 | name
            PATCH | /documents/$root         | {"values":{"title":"a\\u0000b"}}            | 400 | values.title
            PATCH | /documents/$root         | {"values":{"title":"\\ud800"}}              | 400 | values.title
            PATCH | /documents/$root         | {"values":{"title":"x","seats":"many"}}     | 400 | values.seats
            PATCH | /documents/$root         | {"values":{"seats":1e999999999}}            | 400 | values.seats
            PATCH | /documents/$root         | {"values":{"colour":"red"}}                 | 400 | values.colour
            PATCH | /documents/$root         | {"culture":"tlh"}                           | 400 | culture
            PATCH | /documents/17            | {}                                          | 400 | id
            PATCH | /documents/$none         | {}                                          | 404 |
            POST  | /documents               |                                             | 400 | contentType
            POST  | /documents               | {"contentType":"$type"}                     | 400 | name
            POST  | /documents               | {"contentType":"nothing","name":"A"}        | 400 | contentType
            POST  | /documents               | {"contentType":"$type","name":"A","parentId":"$none"} | 400 | parentId
            POST  | /documents               | {"contentType":"$type","name":"A","parentId":"7"}     | 400 | parentId
            POST  | /documents               | {"contentType":"$type","name":"A","id":"$root"}       | 409 | id
            POST  | /documents/$root/move    | {"parentId":"$child"}                       | 400 | parentId
            POST  | /documents/$root/move    | {"parentId":"$root"}                        | 400 | parentId
            POST  | /documents/$child/move   | {}                                          | 400 | parentId
            POST  | /documents/$root/publish | {"cultures":[null]}                         | 400 | cultures[0]
            POST  | /documents/$root/restore | {}                                          | 409 |
            GET   | /documents?take=lots     |                                             | 400 | take
            GET   | /documents?take=1001     |                                             | 400 | take
            GET   | /documents/$root?culture=%00 |                                         | 400 | culture
            POST  | /document-types          | {"alias":"$type"}                           | 400 | alias
            POST  | /document-types          | {"alias":"two words"}                       | 400 | alias
            POST  | /document-types          | {"alias":"a","properties":[{"alias":"b"}]}  | 400 | properties[0]
            POST  | /document-types          | {"alias":"a","compositions":["a"]}          | 400 | compositions
            DELETE | /document-types/$type   |                                             | 409 |
            POST  | /imports                 | {}                                          | 415 | Content-Type
            POST  | /cluster/rebuild         | {"node":"nobody"}                           | 400 | node
            PUT   | /documents               | {}                                          | 405 |
            GET   | /nothing                 |                                             | 404 |
            """)
    void isRefused(String method, String path, String body, int status, String field) {
        assertRefused(
                () -> EDITOR.api()
                        .send(
                                method,
                                "/api/v1" + filled(path),
                                body == null ? null : filled(body).getBytes(UTF_8)),
                status,
                field);
    }

    @Test
    void aStaleIfMatchIsRefusedAndACurrentOneHonoured() {
        UUID page = EDITOR.create(TYPE, ROOT, "Contested", "{}");
        Http reader = EDITOR.api()
                .with("If-Match", EDITOR.api().get(Editor.DOCUMENTS + page).header("ETag"));
        Http.Reply first = reader.patch(Editor.DOCUMENTS + page, "{'values':{'title':'first'}}");

        assertRefused(() -> reader.patch(Editor.DOCUMENTS + page, "{'values':{'title':'second'}}"), 412, "If-Match");
        assertRefused(() -> reader.post(Editor.DOCUMENTS + page + "/publish", "{}"), 412, "If-Match");
        assertThat(EDITOR.read(page).at("/values/title").asText()).isEqualTo("first");
        assertThat(reader.with("If-Match", first.header("ETag"))
                        .post(Editor.DOCUMENTS + page + "/publish", "{}")
                        .status())
                .isEqualTo(200);
    }

    @Test
    void aBodyPastTheLimitsIsRefused() {
        assertRefused(
                () -> EDITOR.api().patch(Editor.DOCUMENTS + ROOT, "{'values':{'title':'%s'}}", "x".repeat(9 << 20)),
                413,
                "body");
        assertRefused(
                () -> EDITOR.api()
                        .send(
                                "PATCH",
                                Editor.DOCUMENTS + ROOT,
                                "[".repeat(100_000).getBytes(UTF_8)),
                400,
                "body");
    }

    @Test
    void anActionNeedsNoBody() {
        assertThat(EDITOR.api()
                        .send("POST", Editor.DOCUMENTS + CHILD + "/publish", null)
                        .status())
                .isEqualTo(200);
    }

    @Test
    void everyRouteInTheOpenApiDocumentNeedsAToken() {
        JsonNode paths = BACKOFFICE.http().get("/q/openapi?format=json").ok().get("paths");
        assertThat(paths.fieldNames())
                .toIterable()
                .contains("/api/v1/documents/{id}/publish", "/api/v1/imports", "/api/v1/cluster");
        for (Map.Entry<String, JsonNode> path : paths.properties()) {
            for (Map.Entry<String, JsonNode> operation : path.getValue().properties()) {
                String url = path.getKey().replaceAll("\\{\\w+}", ROOT.toString());
                String method = operation.getKey().toUpperCase(Locale.ROOT);
                assertThat(operation.getValue().path("summary").asText())
                        .as("%s %s", method, url)
                        .isNotEmpty();
                if (url.startsWith("/auth/")) {
                    // They are how one signs in; EveryRouteTest names each.
                    continue;
                }
                assertRefused(() -> BACKOFFICE.http().send(method, url, null), 401, null);
                assertRefused(
                        () -> BACKOFFICE
                                .http()
                                .with("Authorization", "Bearer wrong")
                                .send(method, url, null),
                        401,
                        null);
            }
        }
    }

    @Test
    void tokensAreStoredOnlyAsHashes() {
        assertThat(CLUSTER.query(
                        "select t::text from api_token t where hash = sha256(convert_to(?, 'UTF8'))",
                        TestCluster.TOKEN))
                .singleElement()
                .asString()
                .doesNotContain(TestCluster.TOKEN);
    }

    private static void assertRefused(Supplier<Http.Reply> request, int status, String field) {
        long head = EDITOR.head();
        Http.Reply reply = request.get();

        assertThat(reply.status()).as(reply.text()).isEqualTo(status);
        assertThat(reply.header("Content-Type")).startsWith("application/problem+json");
        assertThat(reply.json().path("field").textValue()).as(reply.text()).isEqualTo(field);
        assertThat(reply.json().get("detail").asText()).isNotBlank().doesNotContain("antumbra.", "com.fasterxml");
        assertThat(EDITOR.head()).isEqualTo(head);
        assertThat(EDITOR.read(ROOT).at("/values/title").asText()).isEqualTo("kept");
    }

    private static String filled(String text) {
        return text.replace("$root", ROOT.toString())
                .replace("$child", CHILD.toString())
                .replace("$type", TYPE)
                .replace("$none", UUID.randomUUID().toString());
    }
}
