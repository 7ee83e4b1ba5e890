package antumbra.kafka;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import antumbra.harness.Cluster;
import antumbra.harness.Export;
import antumbra.harness.Machine;
import antumbra.harness.Node;
import antumbra.kafka.TopicReader.Received;
import antumbra.queue.Instruction;
import antumbra.queue.InstructionQueue;
import antumbra.queue.Sql;
import antumbra.queue.Subject;
import antumbra.queue.TimeLimits;
import antumbra.test.Editor;
import antumbra.test.Http;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AlterConfigOp;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.common.config.ConfigResource;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;

/**
 * One cluster's life, in order, with no LISTEN anywhere: the backoffice and a deputy are behind PgBouncer, and a
 * subscriber reads a streaming standby. The replicas poll once an hour, so only Kafka can bring them a change.
 */
@Tag("paired")
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class KafkaTest {
    private static final String USER = "site";
    private static final String PASSWORD = "for-the-tests";
    private static final String LAG = "antumbra_kafka_relay_lag";
    private static final String OUTAGE = "kafka-relay cannot use the topic";

    private static Cluster cluster;
    private static Cluster standby;
    private static Pooler pooler;
    private static Broker broker;
    private static Node backoffice;
    private static Node deputy;
    private static Node subscriber;
    private static Editor editor;
    private static Path hosts;
    private static List<UUID> pages;

    @BeforeAll
    static void startWithoutTheBroker() throws Exception {
        cluster = new Cluster("kafka-cluster");
        cluster.execute("create user %1$s replication password '%2$s'; alter schema public owner to %1$s"
                .formatted(USER, PASSWORD));
        startStandby();
        pooler = new Pooler(cluster, USER, PASSWORD);
        // The backoffice looks names up in this file alone, which lacks the broker's.
        hosts = Files.writeString(
                cluster.folder().resolve("hosts"),
                "127.0.0.1 localhost " + InetAddress.getLocalHost().getHostName() + "\n");
        Path security = Files.writeString(cluster.folder().resolve("security"), "networkaddress.cache.negative.ttl=0");
        broker = new Broker();
        backoffice = broker.configure(pooler.configure(cluster.backoffice("backoffice")), "broker.test")
                .set("JAVA_TOOL_OPTIONS", "-Djdk.net.hosts.file=" + hosts + " -Djava.security.properties=" + security);
        deputy = pooler.configure(cluster.replica("deputy"));
        subscriber = standby.replica("subscriber").set("ANTUMBRA_NODE_ROLE", "subscriber");
        Stream.of(deputy, subscriber)
                .forEach(replica -> broker.configure(replica, "127.0.0.1")
                        .set("ANTUMBRA_KAFKA_WAKE_UP", true)
                        .set("ANTUMBRA_REPLICA_POLL_INTERVAL", "1h"));
        Stream.of(backoffice, deputy, subscriber)
                .forEach(node -> node.set("ANTUMBRA_REPLICA_LISTEN", false)
                        .set("QUARKUS_DATASOURCE_USERNAME", USER)
                        .set("QUARKUS_DATASOURCE_PASSWORD", PASSWORD));
        editor = backoffice.start().awaitReady().editor();
        String type = editor.type("title:TextBox");
        pages = IntStream.range(0, 4)
                .mapToObj(i -> editor.page(type, null, "Page " + i, "{}"))
                .toList();
    }

    private static void startStandby() {
        standby = new Cluster("kafka-standby");
        standby.database().stop();
        Path data = standby.database().dataFolder();
        Machine.delete(data);
        cluster.execute("alter system set primary_conninfo = 'host=127.0.0.1 port=%d user=%s password=%s'"
                .formatted(Pooler.port(cluster), USER, PASSWORD));
        cluster.database().stop();
        Machine.succeed("cp", "-a", cluster.database().dataFolder(), data);
        Machine.succeed("cp", "-p", data.resolve("PG_VERSION"), data.resolve("standby.signal"));
        cluster.database().start();
        standby.database().start();
    }

    @AfterAll
    static void stop() throws Exception {
        for (AutoCloseable part : new AutoCloseable[] {standby, pooler, cluster, broker}) {
            if (part != null) {
                part.close();
            }
        }
    }

    @Test
    @Order(1)
    void whatWasPublishedBeforeTheBrokerCouldBeFoundOrKnewThePasswordIsRelayedAfterwards() throws Exception {
        await().until(() -> backoffice.log().contains("No resolvable bootstrap urls"));
        assertThat(backoffice.metric(LAG)).isEqualTo((double) editor.head());
        assertThat(backoffice.management().get("/q/health").status()).isEqualTo(200);

        Files.writeString(hosts, "127.0.0.1 broker.test\n", StandardOpenOption.APPEND);
        Cluster.start(deputy, subscriber);
        broker.start();
        await().until(() -> backoffice.log().contains("Authentication failed"));
        broker.admitNodes();

        assertTheTopicHoldsTheQueue();
        assertThat(backoffice.log().lines().filter(line -> line.matches(".* (WARN|ERROR) .*")))
                .filteredOn(line -> line.matches("(?i).*(kafka|SRMSG|NetworkClient).*"))
                .allMatch(line -> line.contains(OUTAGE))
                .map(line -> line.substring(line.indexOf(OUTAGE)))
                .doesNotHaveDuplicates();
        assertThat(backoffice.log()).contains("kafka-relay works again").doesNotContain("for-nodes");
    }

    @Test
    @Order(2)
    void aChangeIsACloudEventKeyedByItsItem() {
        UUID page = pages.get(0);
        long position = editor.saveAndPublish(page, "{'title':'news'}");
        awaitRelayed(position);

        Received event = TopicReader.all(broker).stream()
                .filter(each -> each.header("ce_position").equals(Long.toString(position))
                        && each.header("ce_type").equals("antumbra.document.published"))
                .findFirst()
                .orElseThrow();

        assertThat(event.record().key()).isEqualTo(page.toString());
        assertThat(event.header("ce_subject")).isEqualTo(page.toString());
        assertThat(event.header("ce_specversion")).isEqualTo("1.0");
        assertThat(event.header("content-type")).isEqualTo("application/json");
        assertThat(cluster.query("select 'urn:uuid:' || origin from queue_head"))
                .containsExactly(event.header("ce_source"));
        assertThat(cluster.query(
                        "select position from queue_position where committed_at = ?",
                        Instant.parse(event.header("ce_time"))))
                .containsExactly(Long.toString(position));
        assertThat(event.body().get("position").asLong()).isEqualTo(position);
        assertThat(event.body().get("id").asText()).isEqualTo(page.toString());
        assertThat(event.body().get("purge")).isNotEmpty();
    }

    @Test
    @Order(3)
    void theTopicWakesReplicasEvenIfTheirStandbyGetsThePositionAfterTheEvent() throws Exception {
        publishAndAwaitOnReplicas("woken");

        standby.execute("select pg_wal_replay_pause()");
        await().until(() ->
                standby.query("select pg_get_wal_replay_pause_state()").equals(List.of("paused")));
        long position = editor.saveAndPublish(pages.get(0), "{'title':'late'}");
        awaitTitle(deputy, position, "late");
        await().during(Duration.ofMillis(500))
                .until(() -> title(subscriber.http()).equals("woken"));
        standby.execute("select pg_wal_replay_resume()");

        awaitTitle(subscriber, position, "late");
        try (Admin admin = Admin.create(broker.clientSettings())) {
            assertThat(admin.listGroups().all().get()).isEmpty();
        }
    }

    @Test
    @Order(4)
    void anImportOfSeveralBatchesPassesThroughThePoolerAndTheTopic() {
        Export export = new Export();
        UUID top = export.page(null, "Archive", "archive");
        IntStream.range(0, 520).forEach(i -> export.page(top, "Item " + i, "item"));

        long position = export.into(editor);

        assertTheTopicHoldsTheQueue();
        await().until(() -> deputy.at(position).item(top).status() == 200);
        assertThat(editor.export("")).isNotEmpty();
    }

    @Test
    @Order(5)
    void anEventThatTheBrokerRefusesIsNotPassedOver() throws Exception {
        int outages = outages(backoffice);
        limitMessagesTo(100);
        // The limit reaches the partitions a moment after it is stored.
        await().pollInterval(Duration.ofMillis(300)).until(() -> {
            if (backoffice.metric(LAG) == 0) {
                editor.save(pages.get(1), "{'title':'%s'}", UUID.randomUUID());
            }
            return outages(backoffice) > outages;
        });
        editor.publish(pages.get(1));
        assertThat(backoffice.metric(LAG)).isGreaterThanOrEqualTo(2);

        limitMessagesTo(1_000_000);

        assertTheTopicHoldsTheQueue();
    }

    @Test
    @Order(6)
    void nothingIsLostOrOutOfOrderWhenTheBrokerIsKilledAndTheLeaderFreezesWhileSending() throws Exception {
        backoffice.freeze();
        await().until(() -> deputy.metric("antumbra_leader") == 1);
        backoffice.resume();
        publishAndAwaitOnReplicas("relayed by another node");

        AtomicBoolean writing = new AtomicBoolean(true);
        CompletableFuture<Void> writer = CompletableFuture.runAsync(() -> await().atMost(Duration.ofMinutes(4))
                .pollInterval(Duration.ofMillis(100))
                .until(() -> {
                    pages.subList(0, 2)
                            .forEach(page -> editor.saveAndPublish(page, "{'title':'%s'}", UUID.randomUUID()));
                    return !writing.get();
                }));
        try {
            awaitRelayed(editor.head() + 5);
            broker.kill();
            awaitLag(deputy, 10);
            assertThat(deputy.isReady()).isTrue();
            broker.start();
            awaitRelayed(editor.head());

            broker.freeze();
            awaitLag(deputy, 10);
            deputy.freeze();
            broker.resume();
            awaitRelayed(editor.head());
            assertThat(backoffice.metric("antumbra_leader")).isOne();
            deputy.resume();
            await().until(() -> deputy.log().contains("This node no longer leads"));
            awaitRelayed(editor.head() + 5);
        } finally {
            writing.set(false);
            writer.join();
        }

        assertTheTopicHoldsTheQueue();
        assertThat(deputy.metric(LAG)).isZero();
        publishAndAwaitOnReplicas("after it all");
    }

    @Test
    @Order(7)
    void positionsThatWerePrunedUnsentAreAnnouncedOnEveryPartitionLoggedAndCounted() throws Exception {
        long before = editor.head();
        awaitRelayed(before);
        assertThat(backoffice.metric("antumbra_kafka_relay_gaps_total")).isZero();

        // In one transaction, so that the relay never sees the first two.
        Sql.transaction(cluster::connect, TimeLimits.BULK, connection -> {
            for (int i = 0; i < 3; i++) {
                InstructionQueue.append(
                        connection, List.of(new Instruction(new Subject("document", pages.get(3)), "refreshed")), 0);
            }
            return InstructionQueue.prune(work -> work.run(connection), Duration.ZERO);
        });
        awaitRelayed(before + 3);

        List<Received> gaps = TopicReader.all(broker).stream()
                .filter(event -> event.header("ce_type").equals("antumbra.gap"))
                .toList();
        assertThat(gaps).map(gap -> gap.record().partition()).containsOnly(0, 1, 2);
        assertThat(gaps)
                .map(Received::body)
                .containsOnly(Http.json(
                        "{'position':%2$d,'event':'gap','from':%1$d,'to':%2$d,'purge':['all']}",
                        before + 1, before + 2));
        assertThat(backoffice.metric("antumbra_kafka_relay_gaps_total")).isOne();
        assertThat(backoffice.log()).contains("Positions %d to %d were pruned".formatted(before + 1, before + 2));
    }

    @Test
    @Order(8)
    void aBrokerThatDoesNotAnswerHoldsUpNoStop() {
        broker.freeze();
        editor.saveAndPublish(pages.get(0), "{'title':'unsent'}");
        awaitLag(backoffice, 2);

        long began = System.nanoTime();
        Stream.of(backoffice, subscriber).forEach(node -> Machine.signal("TERM", node.pid()));
        Stream.of(backoffice, subscriber).forEach(Node::awaitExit);

        // Within a pod's grace period, and well below the minute that Kafka's clients would wait.
        assertThat(Duration.ofNanos(System.nanoTime() - began)).isLessThan(Duration.ofSeconds(30));
    }

    /** With repeats dropped by id, each item's events are exactly its instructions, in their order. */
    private static void assertTheTopicHoldsTheQueue() {
        awaitRelayed(editor.head());
        Map<String, List<String>> queue = cluster.query("""
                        select subject || ' ' || position || '-' || ordinal || '-' || stamp
                        from queue_instruction join queue_position using (position) order by position, ordinal
                        """).stream()
                .map(row -> row.split(" "))
                .collect(groupingBy(row -> row[0], mapping(row -> row[1], toList())));
        Set<String> seen = new HashSet<>();
        Map<String, List<String>> topic = TopicReader.all(broker).stream()
                .filter(event -> seen.add(event.header("ce_id")))
                .collect(groupingBy(event -> event.record().key(), mapping(event -> event.header("ce_id"), toList())));

        assertThat(topic).isNotEmpty().isEqualTo(queue);
    }

    private static void awaitRelayed(long position) {
        await().pollInterval(Duration.ofMillis(100))
                .until(() -> !cluster.query(
                                "select 1 from queue_consumer where name = 'kafka' and (position, ordinal) >= (?, ?)",
                                position,
                                Integer.MAX_VALUE)
                        .isEmpty());
    }

    private static void awaitLag(Node leader, int positions) {
        await().pollInterval(Duration.ofMillis(100)).until(() -> leader.metric(LAG) >= positions);
    }

    private static void publishAndAwaitOnReplicas(String title) {
        long position = editor.saveAndPublish(pages.get(0), "{'title':'%s'}", title);
        Stream.of(deputy, subscriber).forEach(replica -> awaitTitle(replica, position, title));
    }

    private static void awaitTitle(Node replica, long position, String title) {
        await().untilAsserted(() -> assertThat(title(replica.at(position))).isEqualTo(title));
    }

    private static String title(Http site) {
        return site.item(pages.get(0)).ok().at("/properties/title").asText();
    }

    private static int outages(Node node) {
        return (int) node.log().lines().filter(line -> line.contains(OUTAGE)).count();
    }

    private static void limitMessagesTo(int bytes) throws Exception {
        try (Admin admin = Admin.create(broker.clientSettings())) {
            ConfigEntry limit = new ConfigEntry("max.message.bytes", Integer.toString(bytes));
            admin.incrementalAlterConfigs(Map.of(
                            new ConfigResource(ConfigResource.Type.TOPIC, TopicReader.TOPIC),
                            List.of(new AlterConfigOp(limit, AlterConfigOp.OpType.SET))))
                    .all()
                    .get();
        }
    }
}
