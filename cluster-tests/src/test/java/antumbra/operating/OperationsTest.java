package antumbra.operating;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import antumbra.harness.Answers;
import antumbra.harness.Cluster;
import antumbra.harness.Machine;
import antumbra.harness.Manual;
import antumbra.harness.Node;
import antumbra.local.database.SystemDatabase;
import antumbra.test.Editor;
import antumbra.test.Http;
import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/**
 * Two sites on one server. The first keeps media in its database, logs JSON and traces. The second keeps media on disk,
 * has a read-only subscriber, and leaves logs and tracing as they come.
 */
@Tag("paired")
class OperationsTest {
    private record Site(String database, Node backoffice, Node replica) {}

    private static Cluster cluster;
    private static SystemDatabase server;
    private static Collector collector;
    private static Path media;
    private static Site watched;
    private static Site plain;

    @BeforeAll
    static void start() throws Exception {
        cluster = new Cluster("operations");
        cluster.database().stop();
        server = new SystemDatabase(cluster.folder());
        collector = new Collector();
        media = cluster.folder().resolve("media");
        server.execute("postgres", """
                create user antumbra password '%1$s' createdb in role pg_signal_backend;
                create role antumbra_subscriber;
                create user replica password '%1$s' in role antumbra_subscriber
                """.formatted(SystemDatabase.PASSWORD));

        watched = site("watched");
        for (Node node : List.of(watched.backoffice(), watched.replica())) {
            node.set("QUARKUS_LOG_CONSOLE_JSON_ENABLED", true).set("QUARKUS_OTEL_SDK_DISABLED", false);
        }
        watched.replica()
                .set("QUARKUS_OTEL_TRACES_SAMPLER_ARG", 0)
                .set("ANTUMBRA_WEATHER_FORECAST", "rain")
                .set("ANTUMBRA_DELIVERY_SERVICE_HOST", "127.0.0.1")
                .set("ANTUMBRA_DELIVERY_PORT", watched.replica().url().replace("http", "tcp"))
                .set("ANTUMBRA_SIGN_IN_ATTEMPTS", 7);

        plain = site("plain");
        for (Node node : List.of(plain.backoffice(), plain.replica())) {
            node.set("ANTUMBRA_FILES_MEDIA_TYPE", "disk").set("ANTUMBRA_FILES_MEDIA_ROOT", media);
        }
        plain.replica()
                .set("QUARKUS_DATASOURCE_USERNAME", "replica")
                .set("ANTUMBRA_NODE_ROLE", "subscriber")
                .start();
        Cluster.start(watched.backoffice(), watched.replica(), plain.backoffice());
        server.execute("plain", Files.readString(Machine.INSTALLATION.resolve("sql/subscriber-grants.sql")));
        plain.replica().awaitReady();
    }

    private static Site site(String name) throws Exception {
        server.execute("postgres", "create database " + name + " owner antumbra");
        Site site = new Site(name, cluster.backoffice(name + "-backoffice"), cluster.replica(name + "-replica"));
        for (Node node : List.of(site.backoffice(), site.replica())) {
            collector
                    .introduceTo(node)
                    .set("QUARKUS_DATASOURCE_JDBC_URL", server.jdbcUrl(name))
                    .set("QUARKUS_DATASOURCE_USERNAME", "antumbra")
                    .set("QUARKUS_DATASOURCE_PASSWORD", SystemDatabase.PASSWORD);
        }
        return site;
    }

    @AfterAll
    static void stop() throws Exception {
        cluster.close();
        collector.close();
        server.close();
    }

    @Test
    void theManualRestoresADatabaseThatHoldsItsMedia() throws Exception {
        backUpAndRestore(watched, "Back up", () -> {});
    }

    @Test
    void theManualRestoresMediaThatIsKeptOutside() throws Exception {
        backUpAndRestore(plain, "Back up with files outside the database", () -> {
            Machine.delete(media);
            follow(plain, "Restore the files");
        });
    }

    @Test
    void aRestoreThatFailsLeavesTheLiveDatabaseInUse() throws Exception {
        follow(watched, "Back up");
        Editor editor = watched.backoffice().editor();
        UUID kept = editor.page(editor.type(), null, "After the backup", "{}");
        server.execute("postgres", "create database watched_replaced");

        Machine.Ran restore = attempt(watched, "Restore the database");
        server.execute("postgres", "drop database watched_replaced");
        server.execute("postgres", "drop database watched_restored");

        assertThat(restore.exit()).isNotZero();
        assertThat(restore.output()).contains("watched_replaced");
        await().ignoreExceptions()
                .untilAsserted(() ->
                        watched.replica().at(editor.publish(kept)).item(kept).ok());
    }

    private static void backUpAndRestore(Site site, String backup, Runnable restoreFiles) throws Exception {
        Editor editor = site.backoffice().editor();
        Node replica = site.replica();
        String type = editor.type("title:TextBox");
        UUID home = editor.page(type, null, "Home", "{'title':'tide tables'}");
        UUID story = editor.page(type, home, "Ærø", "{'title':'ferry 渡し'}");
        editor.save(story, "{'title':'a draft'}");
        // No replica is asked for it before the restore, so its bytes cannot come from a cache.
        Editor.MediaItem file = editor.addFile(null, "timetable.txt", "06:15 daily".getBytes(UTF_8));
        long backedUp = editor.head();
        Map<String, Object> answers = Answers.of(replica.at(backedUp), List.of(home, story), List.of("ferry"));
        JsonNode draft = editor.read(story);

        follow(site, backup);

        UUID lost = editor.page(type, home, "Too late", "{}");
        editor.delete(story);
        editor.api().delete(file.route()).ok();
        replica.at(editor.head()).item(lost).ok();
        AtomicBoolean restoring = new AtomicBoolean(true);
        CompletableFuture<Void> visitor = CompletableFuture.runAsync(() -> await().until(() -> {
            replica.http().item(home).ok();
            return !restoring.get();
        }));

        follow(site, "Restore the database");
        restoreFiles.run();
        await().until(() -> replica.rebuilds("diverged") == 1);
        restoring.set(false);
        visitor.get();

        await().ignoreExceptions().untilAsserted(() -> assertThat(editor.head()).isEqualTo(backedUp));
        assertThat(Answers.of(replica.at(backedUp), List.of(home, story), List.of("ferry")))
                .isEqualTo(answers);
        assertThat(replica.http().item(lost).status()).isEqualTo(404);
        await().untilAsserted(
                        () -> assertThat(replica.http().get(file.url()).text()).isEqualTo("06:15 daily"));
        await().untilAsserted(() -> assertThat(editor.read(story)).isEqualTo(draft));

        long next = editor.publish(story);
        assertThat(next).as("positions are used again").isEqualTo(backedUp + 1);
        assertThat(replica.at(next).item(story).ok().at("/properties/title").asText())
                .isEqualTo("a draft");
        await().untilAsserted(() -> {
            JsonNode status = editor.status(replica);
            assertThat(status.path("position").asLong()).as("%s", status).isEqualTo(next);
            assertThat(status.path("digestMatches").asBoolean()).isTrue();
            assertThat(editor.cluster().get("leader").isTextual()).isTrue();
        });
        assertThat(replica.metric("antumbra_replica_digest_mismatches_total")).isZero();
        follow(site, "Afterwards");
        assertThat(editor.head())
                .as("the database that was dropped is the other")
                .isEqualTo(next);
    }

    private static void follow(Site site, String heading) {
        Machine.Ran ran = attempt(site, heading);
        assertThat(ran.exit()).as("%s printed: %s", heading, ran.output()).isZero();
    }

    /** Runs the manual's commands as they stand there, with the variables that it asks for and no others. */
    private static Machine.Ran attempt(Site site, String heading) {
        return Machine.run(
                "env",
                "-i",
                "PATH=" + server.programs() + ":" + System.getenv("PATH"),
                "PGHOST=127.0.0.1",
                "PGPORT=" + server.port(),
                "PGUSER=antumbra",
                "PGPASSWORD=" + SystemDatabase.PASSWORD,
                "PGDATABASE=" + site.database(),
                "MEDIA=" + media,
                "sh",
                "-ec",
                "mkdir -p \"$1\"; cd \"$1\"\n" + Manual.commands(heading),
                "sh",
                cluster.folder().resolve("operator-" + site.database()));
    }

    @Test
    void logsAreJsonOnlyWhenAskedFor() {
        assertThat(records(watched.backoffice())).anySatisfy(line -> {
            assertThat(line.path("message").asText()).startsWith("The database is ready");
            assertThat(line.path("level").asText()).isEqualTo("INFO");
            assertThat(line.path("service").asText()).isEqualTo("backoffice");
            assertThat(line.path("timestamp").asText()).matches("\\d{4}-\\d\\d-\\d\\dT.*");
        });
        assertThat(plain.backoffice().log()).contains("INFO  [DatabasePreparation] The database is ready");
    }

    @Test
    void anUnknownVariableIsWarnedOfButNotThoseOfKubernetesOrOfTheOtherService() {
        assertThat(records(watched.replica()))
                .filteredOn(line -> line.path("loggerName").asText().equals("antumbra.settings"))
                .map(line ->
                        line.path("level").asText() + " " + line.path("message").asText())
                .containsExactly("WARN ANTUMBRA_WEATHER_FORECAST is not a setting.");
    }

    /** Every finished line must parse, but for the JVM's own remarks on the tests' class archive. */
    private static List<JsonNode> records(Node node) {
        String log = node.log();
        return log.substring(0, log.lastIndexOf('\n'))
                .lines()
                .filter(line -> !line.matches("\\[[\\d.]+s]\\[\\w+ *]\\[cds.*"))
                .map(line -> Machine.unchecked(() -> Http.JSON.readTree(line)))
                .toList();
    }

    @Test
    void bothServicesJoinACallersTraceOnlyWhenTracingIsOn() {
        String untraced = newTrace();
        within(untraced, plain.replica().http()).content("").ok();
        within(untraced, plain.backoffice().editor().api())
                .get("/api/v1/cluster")
                .ok();

        String trace = newTrace();
        within(trace, watched.replica().http()).search("anything").ok();
        within(trace, watched.backoffice().editor().api())
                .get("/api/v1/cluster")
                .ok();

        await().untilAsserted(() -> assertThat(collector.of(trace))
                .contains("antumbra-delivery", "/api/v1/search", "antumbra-backoffice", "GET /api/v1/cluster"));
        assertThat(collector.of(untraced)).isEmpty();
        assertThat(collector.all()).doesNotContain("/q/health", "/q/metrics", Cluster.TOKEN);
    }

    @Test
    void aNodeKeepsItsShareOfNewTraces() {
        watched.backoffice().http().get("/api/v1/cluster?by-default-all");
        watched.replica().http().search("at-zero-none");
        String later = newTrace();
        within(later, watched.replica().http()).search("anything");

        await().untilAsserted(() -> assertThat(collector.all()).contains("by-default-all"));
        await().until(() -> !collector.of(later).isEmpty());
        assertThat(collector.all()).doesNotContain("at-zero-none");
    }

    @Test
    void spansHoldNeitherAPreviewLinkNorASignOnCode() {
        String trace = newTrace();
        within(trace, watched.replica().http()).get("/_antumbra/preview/a-secret-link");
        within(trace, watched.backoffice().http()).get("/auth/sso?code=a-secret-code");

        await().untilAsserted(
                        () -> assertThat(collector.of(trace)).contains("/_antumbra/preview/REDACTED", "/auth/sso"));
        assertThat(collector.all()).doesNotContain("a-secret");
    }

    private static String newTrace() {
        return UUID.randomUUID().toString().replace("-", "");
    }

    private static Http within(String trace, Http client) {
        return client.with("traceparent", "00-" + trace + "-0123456789abcdef-01");
    }
}
