package antumbra.upgrading;

import static antumbra.upgrading.Question.Client.ADMINISTRATOR;
import static org.awaitility.Awaitility.await;

import antumbra.harness.Cluster;
import antumbra.harness.Machine;
import antumbra.harness.Node;
import antumbra.local.database.SystemDatabase;
import antumbra.test.Editor;
import antumbra.test.Http;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** The part of scripts/record-release that runs the release. Only that script names this class. */
@EnabledIfSystemProperty(named = "release.commit", matches = ".+")
class RecordRelease {
    private static final String DATABASE = "recorded";

    private final String commit = System.getProperty("release.commit");
    private final Path folder = Path.of(System.getProperty("release.folder"));

    @Test
    void record() throws Exception {
        Path installation = Release.build(commit);
        Signatures.write(installation, folder.resolve(Release.SIGNATURES));
        try (Cluster cluster = new Cluster("recording").from(installation);
                SystemDatabase server = new SystemDatabase(cluster.folder());
                Receiver receiver = new Receiver();
                Node backoffice = cluster.backoffice("backoffice");
                Node replica = cluster.replica("replica")) {
            server.execute("postgres", "create user antumbra password '" + SystemDatabase.PASSWORD + "'");
            server.execute("postgres", "create database " + DATABASE + " owner antumbra");
            for (Node node : List.of(backoffice, replica)) {
                receiver.allowedOn(node)
                        .set("QUARKUS_DATASOURCE_JDBC_URL", server.jdbcUrl(DATABASE))
                        .set("QUARKUS_DATASOURCE_USERNAME", "antumbra")
                        .set("QUARKUS_DATASOURCE_PASSWORD", SystemDatabase.PASSWORD);
            }
            Cluster.start(backoffice, replica.set("ANTUMBRA_DELIVERY_API_KEY", RecordedContent.PREVIEW_KEY));
            record(backoffice, replica, server, receiver);
        }
    }

    private void record(Node backoffice, Node replica, SystemDatabase server, Receiver receiver) throws IOException {
        Editor editor = backoffice.editor();
        RecordedContent content = new RecordedContent(editor);
        List<Question> questions = new ArrayList<>(content.questions());
        questions.addAll(new RecordedUsers(backoffice, content).questions());

        JsonNode webhook = editor.api()
                .post(
                        "/api/v1/webhooks",
                        "{'name':'Shop','url':'%s','events':['Umbraco.ContentPublish'],'contentTypes':['page'],'headers':[{'name':'%s','value':'%s'}]}",
                        receiver.url,
                        Receiver.HEADER,
                        Receiver.HEADER_VALUE)
                .ok();
        String log = "/api/v1/webhooks/" + webhook.get("id").asText() + "/deliveries";
        editor.saveAndPublish(content.news, "{'title':'All the news'}");
        await().until(() -> editor.api().get(log).each("/state").equals(List.of("delivered")));
        questions.addAll(List.of(Question.get(ADMINISTRATOR, "/api/v1/webhooks"), Question.get(ADMINISTRATOR, log)));

        // Before the questions, which then meet the same database here as in the test.
        Files.writeString(folder.resolve(Release.DATABASE), dump(server));
        Files.write(folder.resolve(Release.EXPORT), editor.export(""));
        Http site = replica.at(editor.head());
        List<String> answers = new ArrayList<>();
        for (Question question : questions) {
            answers.add(Http.JSON.writeValueAsString(question.ask(backoffice, site)));
        }
        Files.write(folder.resolve(Release.ANSWERS), answers);
        Release.Notes notes = new Release.Notes(
                commit, content.story, receiver.url, webhook.get("secret").asText());
        Files.writeString(
                folder.resolve(Release.NOTES), Http.JSON.valueToTree(notes).toPrettyString() + "\n");
    }

    /** Without COPY or psql's own commands, so that JDBC can run it. */
    private static String dump(SystemDatabase server) {
        return Machine.succeed(
                        "env",
                        "PGPASSWORD=" + SystemDatabase.PASSWORD,
                        "PGTZ=UTC",
                        server.programs().resolve("pg_dump"),
                        "--host=127.0.0.1",
                        "--port=" + server.port(),
                        "--username=antumbra",
                        "--encoding=UTF8",
                        "--inserts",
                        "--no-owner",
                        "--no-privileges",
                        DATABASE)
                .replaceAll("(?m)^\\\\(un)?restrict .*\n", "");
    }
}
