package antumbra.moving;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import antumbra.harness.Answers;
import antumbra.harness.Cluster;
import antumbra.harness.Machine;
import antumbra.harness.Node;
import antumbra.harness.Pictures;
import antumbra.harness.Zips;
import antumbra.queue.Sql;
import antumbra.test.Editor;
import antumbra.test.Http;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Content and schema on their way from one environment to another. Each test starts with the second empty. */
@Tag("paired")
class EnvironmentsTest {
    private static final List<String> CULTURES = List.of("en-US", "sv-SE");

    private static Cluster staging;
    private static Cluster live;
    private static Node source;
    private static Node sourceReplica;
    private static Node target;
    private static Node targetReplica;
    private static Editor editor;
    private static String type;
    private static UUID home;
    private static UUID story;
    private static UUID embargoed;
    private static UUID members;
    private static UUID minutes;
    private static Editor.MediaItem pdf;

    @BeforeAll
    static void start() {
        staging = new Cluster("staging");
        live = new Cluster("live");
        target = live.backoffice("backoffice");
        targetReplica = live.replica("replica").set("ANTUMBRA_DELIVERY_API_KEY", "key");
        source = staging.backoffice("backoffice")
                .set("ANTUMBRA_ENVIRONMENTS_LIVE_URL", target.url())
                .set("ANTUMBRA_ENVIRONMENTS_LIVE_TOKEN", Cluster.TOKEN);
        sourceReplica = staging.replica("replica").set("ANTUMBRA_DELIVERY_API_KEY", "key");
        Cluster.start(source, sourceReplica);
        Cluster.start(target, targetReplica);

        editor = source.editor();
        Http api = editor.api();
        api.put("/api/v1/languages/sv-SE", "{'fallback':'en-US'}").ok();
        api.put("/api/v1/dictionary/More", "{'translations':{'sv-SE':'Mer'}}").ok();
        api.put("/api/v1/files/stylesheets/a/site.css", "{'text':'p{}'}").ok();
        type = editor.typeWith(
                "'variesByCulture':true,'groups':[{'alias':'main','name':'Main','tab':true}]",
                "{'alias':'title','editor':'Umbraco.TextBox','variesByCulture':true},{'alias':'body','editor':'Umbraco.RichText','group':'main'},{'alias':'raw','editor':'Our.Chart'},{'alias':'photo','editor':'Umbraco.MediaPicker3'}");
        UUID folder = editor.folder(null, "Files");
        pdf = editor.addFile(folder, "report.pdf", "%PDF-1.4\n".getBytes(UTF_8));
        Editor.MediaItem photo = editor.addFile(folder, "quay.jpg", Pictures.of("jpg", 40, 20));
        api.put(photo.route() + "/framing", "{'focalPoint':{'left':0.25,'top':0.5}}")
                .ok();
        api.post(editor.addFile(folder, "old.txt", new byte[] {'a'}).route() + "/trash", "{}")
                .ok();
        home = editor.create(type, null, "Home", "{'raw':5,'photo':['%s']}", photo.id());
        editor.translate(home, "sv-SE", "Hem", "{'title':'Hej'}");
        editor.publish(home);
        editor.bind(home, "{'name':'/sv','culture':'sv-SE'}");
        story = editor.page(type, home, "Old name", "{'title':'live','body':'<a href=\"%s\">report</a>'}", pdf.url());
        editor.rename(story, "Story");
        editor.publish(story);
        editor.save(story, "{'title':'draft'}");
        embargoed = editor.create(type, home, "Embargoed", "{'title':'soon'}");
        api.put(
                        Editor.DOCUMENTS + embargoed + "/schedule",
                        "{'publishAt':'2091-07-15T09:00','zone':'Europe/Copenhagen','culture':'en-US'}")
                .ok();
        api.post(
                        "/api/v1/releases",
                        "{'name':'Night','publishAt':'2091-01-01T00:00Z','items':[{'documentId':'%s','action':'unpublish'}]}",
                        story)
                .ok();
        members = editor.page(type, home, "Members", "{}");
        minutes = editor.page(type, members, "Minutes", "{}");
        editor.protect(members, true);
        editor.act(editor.page(type, home, "Binned", "{}"), "trash", "{}");
    }

    @AfterAll
    static void stop() throws Exception {
        staging.close();
        live.close();
    }

    @BeforeEach
    void emptyTheTarget() {
        if (target.editor().head() > 0) {
            live.empty(target, List.of(targetReplica));
        }
    }

    @Test
    void aRoundTripKeepsEveryStateAndASecondImportChangesNothing() {
        byte[] zip = editor.export("");

        JsonNode report = target.editor().imported(zip, "?stopOnWarnings=true");
        long position = report.get("position").asLong();

        Http before = sourceReplica.at(editor.head());
        Http after = targetReplica.at(position);
        assertThat(position).isEqualTo(1);
        assertThat(Answers.whole(after, CULTURES)).isEqualTo(Answers.whole(before, CULTURES));
        assertThat(after.with("Preview", true)
                        .with("Api-Key", "key")
                        .content("")
                        .ok())
                .isEqualTo(before.with("Preview", true)
                        .with("Api-Key", "key")
                        .content("")
                        .ok());
        assertThat(after.item("old-name").header("Location")).isEqualTo("/story/");
        assertThat(after.item("members").status()).isEqualTo(401);
        assertThat(after.get("/css/a/site.css").text()).isEqualTo("p{}");
        for (String route : List.of("schedule", "document-types", "data-types", "languages")) {
            assertThat(target.editor().api().get("/api/v1/" + route).ok())
                    .isEqualTo(editor.api().get("/api/v1/" + route).ok());
        }
        assertThat(artifacts(target.editor().export(""))).isEqualTo(artifacts(zip));
        assertThat(target.editor().imported(zip, "").get("position").asLong()).isEqualTo(position);
        assertThat(editor.imported(zip, "").get("changes")).isEmpty();

        target.editor().protect(members, false);
        assertThat(target.editor()
                        .importZip(editor.export("?id=" + minutes), "")
                        .get("errors")
                        .toString())
                .contains("protected branch that is public on this site");
    }

    @Test
    void onePageComesWithItsPdfOrTheDryRunNamesIt() {
        String page = "?id=" + story + "&descendants=false";
        assertThat(target.editor()
                        .imported(editor.export(page + "&mediaFiles=false"), "?dryRun=true")
                        .get("warnings")
                        .toString())
                .contains(pdf.url() + " is missing");
        assertThat(target.editor()
                        .importZip(editor.export(page + "&schema=false"), "")
                        .get("errors")
                        .toString())
                .contains("neither in the export nor on the site");
        assertThat(live.query("select id from document_version union all select id from stored_file"))
                .isEmpty();

        Http site = targetReplica.at(target.editor()
                .imported(editor.export(page), "")
                .get("position")
                .asLong());

        assertThat(site.get(pdf.url()).text()).startsWith("%PDF");
        assertThat(site.content("").each("/name")).containsExactly("Home", "Story");
    }

    @Test
    void aTransferUpdatesThePageAndLeavesTheTargetsOwnAncestorAlone() {
        assertThat(Machine.antumbra(source, "transfer", story, "--to", "live").output())
                .contains("Imported at position 1.");
        target.editor().saveAndPublish(home, "{'title':'theirs'}");
        target.editor().saveAndPublish(story, "{'title':'overwritten'}");

        String id = editor.api()
                .post("/api/v1/environments/live/transfers", "{'id':'%s'}", story)
                .ok()
                .get("id")
                .asText();
        await().until(() -> editor.api()
                .get("/api/v1/environments/live/transfers/" + id)
                .ok()
                .get("state")
                .asText()
                .equals("done"));

        assertThat(targetReplica.at(target.editor().head()).content("").each("/properties/title"))
                .containsExactly("theirs", "live");
        target.editor().act(home, "trash", "{}");
        assertThat(target.editor()
                        .imported(editor.export("?id=" + story), "")
                        .get("warnings")
                        .toString())
                .contains("in the site's trash");
        assertThat(editor.api()
                        .post("/api/v1/environments/other/transfers", "{'id':'%s'}", story)
                        .status())
                .isEqualTo(404);
    }

    @Test
    void theSchemaIsWrittenComparedAndAppliedAtStart(@TempDir Path folder) throws IOException {
        assertThat(Machine.antumbra(source, "schema", "write", folder).exit()).isZero();
        Path file = folder.resolve(
                "document-type__" + editor.readType(type).get("id").asText().replace("-", "") + ".uda");
        Files.writeString(
                file,
                Files.readString(file).replace("\"Alias\": \"title\",", "\"Alias\": \"title\", \"Mandatory\": true,"));

        Machine.Ran diff = Machine.antumbra(source, "schema", "diff", folder);
        assertThat(diff.exit()).isEqualTo(1);
        assertThat(diff.output().lines())
                .containsExactly("changed in content types: " + type, "    properties[title].mandatory: false -> true");

        try (Node starting = live.backoffice("starting")
                .set("ANTUMBRA_SCHEMA_FOLDER", folder)
                .start()
                .awaitReady()) {
            assertThat(starting.editor()
                            .readType(type)
                            .at("/properties/0/mandatory")
                            .asBoolean())
                    .isTrue();
        }
    }

    @Test
    void onlyThePartsAskedForAreTaken() {
        byte[] zip = editor.export("");
        Editor other = target.editor();
        other.imported(zip, "?only=schema");
        assertThat(other.api().get("/api/v1/documents").each("/id")).isEmpty();

        other.changeType(type, changed -> changed.put("name", "Theirs")).ok();
        assertThat(other.importZip(zip, "?only=content&stopOnWarnings=true")
                        .get("state")
                        .asText())
                .isEqualTo("failed");
        assertThat(other.imported(zip, "?only=content").get("warnings").toString())
                .contains("differs from the site's", "another version of the type");
        assertThat(other.readType(type).get("name").asText()).isEqualTo("Theirs");
        assertThat(other.api().get("/api/v1/files/stylesheets").ok()).isEmpty();
    }

    @Test
    void aKeptArchiveIsListedDownloadedAndDeleted(@TempDir Path folder) throws IOException {
        String name =
                editor.api().post("/api/v1/archives", "{}").ok().get("name").asText();
        assertThat(Machine.antumbra(source, "export", folder.resolve("site.zip"))
                        .exit())
                .isZero();

        assertThat(editor.api().get("/api/v1/archives").each("/name")).containsExactly(name);
        assertThat(Zips.files(editor.api().get("/api/v1/archives/" + name).bytes()))
                .isEqualTo(Zips.files(Files.readAllBytes(folder.resolve("site.zip"))));
        editor.api().delete("/api/v1/archives/" + name).ok();
        assertThat(editor.api().get("/api/v1/archives/" + name).status()).isEqualTo(404);
        await().untilAsserted(() ->
                assertThat(source.dataFolder().resolve("temporary")).isEmptyDirectory());
    }

    @Test
    void editorsAndSchedulesGoOnWhileAnImportHoldsTheTree() throws Exception {
        Editor other = target.editor();
        other.imported(editor.export(""), "");
        try (Connection importing = live.connect()) {
            importing.setAutoCommit(false);
            Sql.list(importing, "select pg_advisory_xact_lock(?)", row -> true, 0x616e74756d627261L);
            other.api()
                    .patch(Editor.DOCUMENTS + story, "{'name':'Story','values':{'title':'meanwhile'}}")
                    .ok();
            other.api()
                    .put(Editor.DOCUMENTS + story + "/schedule", "{'publishAt':'2091-01-01T00:00Z'}")
                    .ok();
            live.execute("update document_schedule set due_at = now()");

            await().until(() -> targetReplica
                    .http()
                    .content("")
                    .each("/properties/title")
                    .containsAll(List.of("meanwhile", "soon")));
            other.publish(home);
        }
    }

    private static Map<String, String> artifacts(byte[] zip) {
        Map<String, String> files = Zips.files(zip);
        assertThat(files.remove("antumbra-export.json")).contains("\"format\": 1");
        return files;
    }
}
