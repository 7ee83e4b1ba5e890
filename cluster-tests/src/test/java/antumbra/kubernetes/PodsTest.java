package antumbra.kubernetes;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import antumbra.files.FileSystemSettings;
import antumbra.files.S3FileSystem;
import antumbra.harness.Cluster;
import antumbra.harness.Machine;
import antumbra.harness.ObjectStore;
import antumbra.harness.Pictures;
import antumbra.kafka.Broker;
import antumbra.test.Editor;
import antumbra.test.Http;
import com.sun.net.httpserver.HttpServer;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestMethodOrder;

/** The life of a first installation, from the rendered manifests: production, a subscriber, and then Kafka. */
@Tag("paired")
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
@Tag("soak")
class PodsTest {
    private Surroundings surroundings;
    private Cluster cluster;
    private ObjectStore s3;
    private Pod backoffice;
    private Pod delivery;
    private Pod subscriber;
    private Editor editor;
    private UUID page;
    private Broker broker;
    private Pod kafkaBackoffice;
    private Pod kafkaDelivery;

    @BeforeAll
    void schedule() throws Exception {
        surroundings = new Surroundings("kubernetes", "db.example.com");
        cluster = surroundings.cluster;
        cluster.execute("create user owner createrole password 'owns'");
        cluster.execute("grant all on schema public to owner");
        surroundings.secret(
                "antumbra-database",
                Map.of("url", "jdbc:postgresql://db.example.com/postgres", "username", "owner", "password", "owns"));
        surroundings.secret("antumbra-subscriber", Map.of("username", "reader", "password", "reads"));

        s3 = surroundings.keep(ObjectStore.s3());
        surroundings.serve(Server.https("s3.example.com", s3.link.port()));
        surroundings.secret(
                "antumbra-s3",
                Map.of("access-key", s3.settings.get("access-key"), "secret-key", s3.settings.get("secret-key")));

        // Pods only put the site's name in links, so a server without pages will do.
        HttpServer site = HttpServer.create(new InetSocketAddress("127.0.0.1", Machine.freePorts(1)), 0);
        site.start();
        surroundings.keep(() -> site.stop(0));
        surroundings.serve(Server.https("news.example.com", site.getAddress().getPort()));

        Manifests production = Manifests.overlay("production");
        backoffice = surroundings.pod("backoffice-k2x7p", production.backoffice());
        delivery = surroundings.pod("delivery-9fq4z", production.delivery());
        subscriber = surroundings.pod(
                "delivery-w8m5c", Manifests.overlay("subscribers").delivery());
        editor = backoffice.editor();

        provideKafka();
        kafkaBackoffice =
                surroundings.pod("backoffice-h3v9s", Manifests.overlay("kafka").backoffice());
        kafkaDelivery =
                surroundings.pod("delivery-d7j2m", Manifests.overlay("kafka").delivery());
    }

    private void provideKafka() throws IOException {
        broker = surroundings.keep(new Broker());
        surroundings.serve(new Server("kafka.example.com", 9092, broker.port()));
        // The address that the broker then gives for itself.
        surroundings.serve(new Server("127.0.0.1", broker.port(), broker.port()));
        surroundings.secret("antumbra-backoffice-settings", Broker.loginVariables());
        surroundings.secret("antumbra-delivery-settings", Broker.loginVariables());
    }

    @AfterAll
    void remove() throws Exception {
        if (surroundings != null) {
            surroundings.close();
        }
    }

    @Test
    @Order(1)
    void aPodIsNotRootAndCanWriteOnlyToItsVolumes() {
        for (Pod pod : List.of(backoffice, delivery)) {
            assertThat(pod.exec("echo $(id -u):$(id -g)")).isEqualTo("10001:10001");
            assertThat(pod.exec("cat /proc/net/route").lines())
                    .as("a heading, and no route out")
                    .hasSize(1);
            assertThat(pod.exec("grep CapEff /proc/self/status")).matches("CapEff:\\s+0+");
            assertThat(pod.exec(
                                    "find / -maxdepth 3 -path /proc -prune -o ! -readable -prune -o -type d -writable -print")
                            .lines())
                    .containsExactlyInAnyOrder("/tmp", pod.variable("ANTUMBRA_DATA_DIRECTORY"));
        }
    }

    @Test
    @Order(2)
    void deliveryThatStartsBeforeTheMigrationsWaitsUnreadyAndIsNotKilled() throws Exception {
        delivery.start();
        subscriber.start();
        for (Pod pod : List.of(delivery, subscriber)) {
            pod.awaitPassing("startup");
            await().during(Duration.ofSeconds(1))
                    .pollInterval(Duration.ofMillis(200))
                    .until(() -> pod.passes("liveness"));
            assertThat(pod.passes("readiness")).isFalse();
            assertThat(pod.http().content("").status()).isEqualTo(503);
        }
        assertThat(cluster.query("select tablename from pg_tables where schemaname = 'public'"))
                .isEmpty();

        backoffice.start().awaitPassing("startup");
        backoffice.awaitPassing("readiness");
        delivery.awaitPassing("readiness");
        assertThat(backoffice.passes("liveness")).isTrue();
    }

    @Test
    @Order(3)
    void aSubscriberWaitsForItsUserAndThenFollows() throws Exception {
        assertThat(subscriber.passes("readiness")).isFalse();
        assertThat(subscriber.passes("liveness")).isTrue();
        try (java.sql.Connection owner = cluster.connect("owner", "owns");
                java.sql.Statement statement = owner.createStatement()) {
            statement.execute(Files.readString(Machine.INSTALLATION.resolve("sql/subscriber-grants.sql")));
            statement.execute("create user reader password 'reads' in role antumbra_subscriber");
        }
        subscriber.awaitPassing("readiness");

        await().untilAsserted(() -> {
            Map<String, String> roles = new HashMap<>();
            editor.cluster()
                    .get("nodes")
                    .forEach(node -> roles.put(
                            node.get("name").asText(), node.get("role").asText()));
            assertThat(roles)
                    .containsOnlyKeys(backoffice.name, delivery.name, subscriber.name)
                    .containsEntry(subscriber.name, "Subscriber");
        });
        assertThat(cluster.query("select distinct usename from pg_stat_activity where application_name = 'antumbra'"))
                .containsExactlyInAnyOrder("owner", "reader");
    }

    @Test
    @Order(4)
    void aPublishedPageIsServedUnderTheIngressHost() {
        page = editor.page(editor.type("title:TextBox"), null, "Front page", "{'title':'Harbour reopens'}");
        String host = Manifests.overlay("production")
                .one("Ingress", "antumbra-site")
                .at("/spec/rules/0/host")
                .asText();
        for (Pod pod : List.of(delivery, subscriber)) {
            Http site = pod.http().at(editor.head());
            assertThat(site.search("harbour").each("/id")).containsExactly(page.toString());
            assertThat(site.get("/sitemap.xml").text()).contains("<loc>https://" + host + "/</loc>");
        }
        assertThat(editor.api().get("/api/v1/session").ok().get("siteUrl").asText())
                .isEqualTo("https://" + host);
    }

    @Test
    @Order(5)
    void filesGoToS3AndImagesAreResizedOnAReadOnlyRoot() throws Exception {
        Editor.MediaItem quay = editor.addFile(null, "quay.jpg", Pictures.of("jpg", 80, 40));
        Http.Reply webp = delivery.http().at(quay.position()).get(quay.url() + "?width=40&format=webp");
        assertThat(webp.header("Content-Type")).as(webp::text).isEqualTo("image/webp");
        Editor.MediaItem copy = editor.addFile(null, "quay.webp", webp.bytes());
        assertThat(Pictures.describe(subscriber.http().at(copy.position()).get(copy.url() + "?width=20&format=png")))
                .isEqualTo("20x10 RGBY");

        editor.api().post("/api/v1/jobs/index-snapshot/run", "{}");
        await().until(() -> Stream.of(delivery, subscriber)
                .anyMatch(pod -> pod.metric("antumbra_snapshots_runs_total{outcome=\"stored\"}") > 0));
        assertThat(cluster.query("select path from stored_file where store = 'snapshots'"))
                .isEmpty();

        String archive =
                editor.api().post("/api/v1/archives", "{}").ok().get("name").asText();
        S3FileSystem bucket = new S3FileSystem(new FileSystemSettings(
                "bucket", key -> Optional.ofNullable(key.equals("prefix") ? null : s3.settings.get(key))));
        assertThat(bucket.stat(quay.url().replace("/media", backoffice.variable("ANTUMBRA_FILES_MEDIA_PREFIX"))))
                .isNotNull();
        assertThat(bucket.stat(backoffice.variable("ANTUMBRA_FILES_ARCHIVES_PREFIX") + "/" + archive))
                .isNotNull();
    }

    @Test
    @Order(6)
    void behindTheIngressOneEditorsTyposDoNotLockOutAnother() {
        await().until(() -> signIn("127.0.0.2", "a mistyped password").status() == 429);

        Http.Reply other = signIn("127.0.0.3", Surroundings.FIRST_PASSWORD);
        assertThat(other.status()).isEqualTo(200);
        assertThat(other.header("Set-Cookie")).endsWith("; Secure");
    }

    private Http.Reply signIn(String editorsAddress, String password) {
        return backoffice
                .http()
                .with("X-Forwarded-For", editorsAddress)
                .with("X-Forwarded-Proto", "https")
                .post("/api/v1/session", "{'login':'admin','password':'%s'}", password);
    }

    @Test
    @Order(7)
    void healthAndMetricsAreOnlyOnTheManagementPortAndLogsAreJson() {
        for (Pod pod : List.of(backoffice, delivery)) {
            assertThat(pod.scrape()).contains("antumbra_leader", "G1 Old Gen");
            assertThat(pod.http().get("/q/metrics").text()).doesNotContain("antumbra_leader");
            assertThat(pod.http().get("/q/health").text()).doesNotContain("\"checks\"");
            pod.assertNoComplaintAboutItsSetup();
            assertThat(pod.log().lines().filter(line -> line.contains("Listening on")))
                    .singleElement()
                    .satisfies(line ->
                            assertThat(Http.JSON.readTree(line).has("message")).isTrue());
        }
    }

    @Test
    @Order(8)
    void aStoppingPodTurnsUnreadyKeepsServingAndFinishesWhatItBegan() throws Exception {
        long signalled = System.nanoTime();
        delivery.terminate();
        await().until(() -> !delivery.passes("readiness"));
        assertThat(serves(delivery.http(), "/sitemap.xml")).isTrue();

        finishAnUploadWhileTheBackofficeStops();
        // As in a rollout, the next pods start meanwhile.
        kafkaBackoffice.start();
        kafkaDelivery.start();

        await().pollInterval(Duration.ofMillis(100)).until(() -> !serves(delivery.http(), "/sitemap.xml"));
        assertThat(Duration.ofNanos(System.nanoTime() - signalled))
                .isGreaterThanOrEqualTo(delivery.workload.duration("QUARKUS_SHUTDOWN_DELAY"));
        for (Pod pod : List.of(backoffice, delivery)) {
            assertThat(pod.exitsWithin(pod.workload.gracePeriod().minusNanos(System.nanoTime() - signalled)))
                    .isTrue();
            assertThat(pod.log()).contains("stopped in").doesNotContain("Timed out waiting");
        }
    }

    private void finishAnUploadWhileTheBackofficeStops() throws IOException {
        try (Socket upload = new Socket("127.0.0.1", backoffice.httpPort())) {
            upload.setSoTimeout(60_000);
            BufferedReader answer = new BufferedReader(new InputStreamReader(upload.getInputStream(), US_ASCII));
            upload.getOutputStream()
                    .write(String.join(
                                    "\r\n",
                                    "POST /api/v1/media/uploads?fileName=late.txt HTTP/1.1",
                                    "Host: localhost",
                                    "Authorization: Bearer " + Cluster.TOKEN,
                                    "Content-Type: application/octet-stream",
                                    "Content-Length: 9",
                                    "",
                                    "late")
                            .getBytes(US_ASCII));
            await("the upload to be under way")
                    .until(() -> !backoffice
                            .exec("find $ANTUMBRA_DATA_DIRECTORY -name 'upload-*'")
                            .isEmpty());
            backoffice.terminate();
            await().until(() -> backoffice.log().contains("Waiting for HTTP requests to complete"));

            upload.getOutputStream().write(" news".getBytes(US_ASCII));
            assertThat(answer.readLine()).startsWith("HTTP/1.1 20");
        }
    }

    @Test
    @Order(9)
    void theKafkaOverlaysPodsTakeOverFromASnapshotAndRelay() throws Exception {
        List<Pod> pods = List.of(kafkaBackoffice, kafkaDelivery);
        broker.start();
        for (Pod pod : pods) {
            pod.awaitPassing("startup");
            pod.awaitPassing("readiness");
            assertThat(pod.passes("liveness")).isTrue();
        }
        assertThat(kafkaDelivery.metric("antumbra_snapshots_restores_total{outcome=\"restored\"}"))
                .isEqualTo(1);

        long position = kafkaBackoffice.editor().saveAndPublish(page, "{'title':'Ferries return'}");
        assertThat(kafkaDelivery.http().at(position).search("ferries").each("/id"))
                .containsExactly(page.toString());
        await().until(() -> !cluster.query(
                        "select name from queue_consumer where name = 'kafka' and position >= ?", position)
                .isEmpty());
        pods.forEach(Pod::assertNoComplaintAboutItsSetup);
    }

    private static boolean serves(Http service, String path) {
        try {
            return service.get(path).status() == 200;
        } catch (UncheckedIOException closed) {
            return false;
        }
    }
}
