package antumbra.users;

import static antumbra.harness.Refusals.assertRefused;
import static antumbra.harness.SharedCluster.EDITOR;
import static antumbra.test.Editor.DOCUMENTS;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import antumbra.harness.Person;
import antumbra.harness.SharedCluster;
import antumbra.test.Editor;
import antumbra.test.Http;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;

/** An administrator who is limited to a branch, since nobody with that limit may do more. */
class BranchLimitTest {
    private static final String TYPE = EDITOR.type("link:ContentPicker");
    private static final String LATER = "{'publishAt':'2999-01-01T00:00:00Z'}";

    private final String word = SharedCluster.unique("word");
    private final UUID root = EDITOR.page(TYPE, null, "Root " + word, "{}");
    private final UUID top = EDITOR.page(TYPE, root, "Top " + word, "{}");
    private final UUID outside = EDITOR.page(TYPE, root, "Outside " + word, "{'link':'%s'}", top);
    private final UUID inside = EDITOR.page(TYPE, top, "Inside " + word, "{'link':'%s'}", outside);
    private final Person person = Person.create("administrator", top);
    private final Http api = person.signIn();

    @Test
    void listingsShowOnlyTheBranch() {
        assertThat(ids("/api/v1/documents")).containsExactly(top);
        assertThat(ids("/api/v1/documents?parentId=" + top)).containsExactly(inside);
        assertRefused(api.get("/api/v1/documents?parentId=" + root), 403, "parentId");
        assertThat(ids(DOCUMENTS + inside + "/ancestors")).containsExactly(top);
        assertThat(ids(DOCUMENTS + "search?q=" + word)).containsExactly(top, inside);
        assertThat(api.get(DOCUMENTS + "search?q=" + outside).ok().get("total").asInt())
                .isZero();

        UUID linking = EDITOR.create(TYPE, top, "Linking", "{'link':'%s'}", top);
        assertThat(ids(DOCUMENTS + top + "/inbound-links")).containsExactly(linking);
        assertThat(api.get("/api/v1/audit").each("/subject")).containsOnly("" + top, "" + inside, "" + linking);
        assertThat(api.get("/api/v1/audit?subject=" + outside).ok()).isEmpty();

        EDITOR.move(inside, outside);
        assertRefused(api.get(DOCUMENTS + inside), 403, "id");
        EDITOR.delete(top);
        assertThat(ids("/api/v1/documents")).isEmpty();
        assertRefused(
                api.post(
                        "/api/v1/documents",
                        "{'id':'%s','contentType':'%s','name':'Again','parentId':'%1$s'}",
                        top,
                        TYPE),
                403,
                "parentId");
    }

    @Test
    void idsInBodiesMustBeInTheBranch() {
        for (String parent : List.of("null", "'" + outside + "'")) {
            assertRefused(
                    api.post("/api/v1/documents", "{'contentType':'%s','name':'New','parentId':%s}", TYPE, parent),
                    403,
                    "parentId");
            assertRefused(api.post(DOCUMENTS + inside + "/move", "{'parentId':%s}", parent), 403, "parentId");
            assertRefused(api.post(DOCUMENTS + inside + "/copy", "{'parentId':%s}", parent), 403, "parentId");
            assertRefused(api.post(DOCUMENTS + "sort", "{'parentId':%s,'ids':[]}", parent), 403, "parentId");
        }
        assertRefused(api.post("/api/v1/preview-links", "{'documentId':'%s'}", outside), 403, "documentId");
        api.post("/api/v1/preview-links", "{'documentId':'%s'}", inside).ok();
        String foreign =
                EDITOR.api().get(DOCUMENTS + outside + "/versions").each("/id").get(0);
        String own = api.get(DOCUMENTS + inside + "/versions").each("/id").get(0);
        assertThat(List.of(
                        api.get(DOCUMENTS + inside + "/versions/" + foreign),
                        api.get(DOCUMENTS + inside + "/versions/" + own + "/diff?to=" + foreign),
                        api.post(DOCUMENTS + inside + "/rollback", "{'versionId':'%s'}", foreign)))
                .extracting(Http.Reply::status)
                .containsOnly(404);

        Editor editor = new Editor(api);
        UUID page = editor.page(TYPE, top, "New", "{}");
        editor.move(page, inside);
        assertThat(api.get("/api/v1/audit?subject=" + page).each("/actor")).containsOnly(person.login());
    }

    @Test
    void theTrashIsWhatWasTrashedFromTheBranch() {
        UUID child = EDITOR.create(TYPE, inside, "Child", "{}");
        assertRefused(api.post(DOCUMENTS + top + "/trash", "{}"), 403, "id");
        assertRefused(api.delete(DOCUMENTS + top), 403, "id");
        EDITOR.act(outside, "trash", "{}");
        new Editor(api).act(child, "trash", "{}");
        new Editor(api).act(inside, "trash", "{}");
        assertThat(ids("/api/v1/trash")).containsExactly(inside, child);
        assertRefused(api.post(DOCUMENTS + outside + "/restore", "{'parentId':'%s'}", top), 403, "id");
        assertRefused(api.post(DOCUMENTS + inside + "/restore", "{'parentId':'%s'}", root), 403, "parentId");

        api.delete("/api/v1/trash").ok();
        assertThat(EDITOR.api().get("/api/v1/trash").each("/id"))
                .contains("" + outside)
                .doesNotContain("" + inside, "" + child);
    }

    @Test
    void redirectsSchedulesAndReleasesKeepToTheBranch() {
        for (UUID page : List.of(inside, outside)) {
            EDITOR.rename(page, "Renamed");
            EDITOR.publish(page);
            EDITOR.api().put(DOCUMENTS + page + "/schedule", LATER).ok();
        }
        assertThat(api.get("/api/v1/redirects").each("/document")).containsExactly("" + inside);
        assertRefused(
                api.delete("/api/v1/redirects/"
                        + EDITOR.api()
                                .get("/api/v1/redirects?documentId=" + outside)
                                .each("/id")
                                .get(0)),
                404,
                null);

        assertRefused(api.send("POST", "/api/v1/releases", release(inside, outside)), 403, "items[1].documentId");
        UUID own = create(api, release());
        List<UUID> others = List.of(create(EDITOR.api(), release(inside, outside)), create(EDITOR.api(), release()));
        UUID shared = create(EDITOR.api(), release(inside));
        assertThat(ids("/api/v1/releases")).containsExactly(shared, own);
        assertThat(ids("/api/v1/schedule")).containsExactlyInAnyOrder(inside, shared, own);
        for (UUID other : others) {
            String route = "/api/v1/releases/" + other;
            assertThat(List.of(
                            api.get(route),
                            api.send("PUT", route, release(inside)),
                            api.post(route + "/publish", "{}"),
                            api.delete(route)))
                    .extracting(Http.Reply::status)
                    .containsOnly(404);
            EDITOR.api().delete(route).ok();
        }
        api.post("/api/v1/releases/" + shared + "/publish", "{}").ok();
        api.delete("/api/v1/releases/" + own).ok();
        EDITOR.delete(root);
    }

    @Test
    void anExportHoldsNoAncestorAndNoLinkedPageFromOutside() throws IOException {
        assertThat(text(EDITOR.export("?id=" + top))).contains("Root " + word, "Outside " + word);
        assertThat(text(new Editor(api).export("")))
                .contains("Top " + word, "Inside " + word)
                .doesNotContain("Root " + word, "Outside " + word);
        assertRefused(api.get("/api/v1/export?files=true"), 403, "files");
    }

    private List<UUID> ids(String route) {
        Http.Reply reply = api.get(route);
        List<UUID> ids = reply.each("/id").stream().map(UUID::fromString).toList();
        assertThat(reply.json().path("total").asInt(ids.size())).isEqualTo(ids.size());
        return ids;
    }

    private static Map<String, Object> release(UUID... pages) {
        return Map.of(
                "name",
                "Launch",
                "publishAt",
                "2999-01-01T00:00:00Z",
                "items",
                Stream.of(pages)
                        .map(page -> Map.of("documentId", page, "action", "publish"))
                        .toList());
    }

    private static UUID create(Http api, Map<String, Object> release) {
        return UUID.fromString(
                api.send("POST", "/api/v1/releases", release).ok().get("id").asText());
    }

    private static String text(byte[] zip) throws IOException {
        StringBuilder all = new StringBuilder();
        try (ZipInputStream entries = new ZipInputStream(new ByteArrayInputStream(zip))) {
            while (entries.getNextEntry() != null) {
                all.append(new String(entries.readAllBytes(), UTF_8));
            }
        }
        return all.toString();
    }

    @Test
    void theIdOfADeletedPageCannotBeTakenOver() {
        EDITOR.delete(outside);

        assertRefused(
                api.post(
                        "/api/v1/documents",
                        "{'id':'%s','parentId':'%s','contentType':'%s','name':'Mine'}",
                        outside,
                        top,
                        TYPE),
                403,
                "id");
    }
}
