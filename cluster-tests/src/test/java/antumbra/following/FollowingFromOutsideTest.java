package antumbra.following;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.awaitility.Awaitility.await;

import antumbra.harness.Cluster;
import antumbra.harness.Link;
import antumbra.harness.Listener;
import antumbra.harness.Node;
import antumbra.local.balancer.Balancer;
import antumbra.test.Editor;
import antumbra.test.Http;
import java.net.URI;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;

/** The change stream and its keys, where they need a site, settings or faults of their own. */
@Tag("paired")
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class FollowingFromOutsideTest {
    private static final String ORIGIN = "https://front.example";
    private static final int HISTORY = 20;

    private static Cluster cluster;
    private static Node backoffice;
    private static Editor editor;
    private static Node open;
    private static Link link;

    @BeforeAll
    static void start() {
        cluster = new Cluster("outside");
        backoffice = cluster.backoffice("backoffice");
        open = cluster.replica("open")
                .set("ANTUMBRA_NODE_ROLE", "subscriber")
                .set("ANTUMBRA_WEBSITE_BASE_URL", "https://www.example")
                .set("ANTUMBRA_DELIVERY_CDN_MAX_AGE", "1h")
                .set("ANTUMBRA_CHANGES_KEEP_ALIVE", "20ms");
        link = cluster.link(open);
        Cluster.start(backoffice, open);
        editor = backoffice.editor();
    }

    @AfterAll
    static void stop() throws Exception {
        cluster.close();
    }

    @Test
    @Order(1)
    @Tag("soak")
    void aCdnThatPurgesWhatItIsToldIsNeverStale() {
        ModelCdn cdn = new ModelCdn();
        long first = Long.getLong("cdn.seed", 1);
        for (long seed = first; seed < first + Integer.getInteger("cdn.sites", 2); seed++) {
            new CdnRun(editor, open, cdn, seed).run(40);
        }

        System.out.printf(
                "CDN: %d kept, %d purged and changed, %d purged unchanged%n", cdn.kept, cdn.changed, cdn.wasted);
        assertThat(cdn.changed).isGreaterThan(100);
        assertThat(cdn.kept).isGreaterThan(cdn.wasted);
        assertThat(open.http().item("").header("Surrogate-Control")).isEqualTo("max-age=3600");
    }

    @Test
    @Order(2)
    void aReplicaThatIsBehindKeepsAClientWaitingAndThenGoesOn() {
        UUID page = editor.page(editor.type(), null, "Behind", "{}");
        long shown = open.at(editor.head()).item(page).position();
        link.cut();
        long seenElsewhere = editor.publish(page);
        long next = editor.publish(page);
        try (Listener ahead = Listener.after(open.http(), seenElsewhere);
                Listener level = Listener.after(open.http(), shown)) {
            await().until(() -> ahead.text().contains(": keep-alive"));
            assertThat(level.events()).isEmpty();

            link.heal();

            assertThat(ahead.upTo(next))
                    .map(Listener.Event::id, Listener.Event::what)
                    .containsExactly(tuple(next, "change"));
            assertThat(level.upTo(next)).map(Listener.Event::id).containsExactly(seenElsewhere, next);
        }
    }

    @Test
    @Order(3)
    void theLocalBalancerPassesEventsAsTheyHappenAndGivesUpTheStreamOfAClientThatLeft() {
        UUID page = editor.page(editor.type(), null, "Balanced", "{}");
        try (Balancer balancer = balancerBefore(open)) {
            try (Listener listener = Listener.after(through(balancer), editor.head())) {
                for (int turn = 0; turn < 2; turn++) {
                    assertThat(listener.at(editor.publish(page)).what()).isEqualTo("change");
                }
            }
            await().until(() -> open.metric("antumbra_changes_clients") == 0);
        }
    }

    @Test
    @Order(4)
    void aNewReplicaResumesWithinItsOwnSettingsAndEndsItsStreamsWhenItStops() {
        // So that there is a position which is too old.
        while (editor.head() <= HISTORY) {
            editor.type();
        }
        String secret = editor.type();
        UUID root = editor.page(editor.type(), null, "Strict", "{}");
        long start = editor.head();
        UUID unserved = editor.page(secret, root, "Unserved", "{}");
        long last = editor.publish(root);
        Node strict = cluster.replica("strict")
                .set("ANTUMBRA_NODE_ROLE", "subscriber")
                .set("ANTUMBRA_DELIVERY_PUBLIC_ACCESS", false)
                .set("ANTUMBRA_DELIVERY_API_KEY", "key")
                .set("ANTUMBRA_DELIVERY_DISALLOWED_CONTENT_TYPES", secret)
                .set("ANTUMBRA_CHANGES_MAX_CLIENTS", 2)
                .set("ANTUMBRA_CHANGES_HISTORY", HISTORY)
                .set("QUARKUS_HTTP_CORS_ENABLED", true)
                .set("QUARKUS_HTTP_CORS_ORIGINS", ORIGIN)
                .set("QUARKUS_SHUTDOWN_TIMEOUT", "10m")
                .start()
                .awaitReady();
        Http front = strict.http().with("Api-Key", "key").with("Origin", ORIGIN);

        assertThat(strict.http().get(Listener.PATH).status()).isEqualTo(401);
        assertThat(front.item(root).header("Surrogate-Key")).isNull();
        assertThat(front.send("HEAD", Listener.PATH, null).header("Access-Control-Allow-Origin"))
                .isEqualTo(ORIGIN);
        assertThat(front.with("Access-Control-Request-Method", "GET")
                        .with("Access-Control-Request-Headers", "last-event-id")
                        .send("OPTIONS", Listener.PATH, null)
                        .header("Access-Control-Allow-Headers"))
                .isEqualTo("last-event-id");
        try (Balancer balancer = balancerBefore(strict);
                Listener resumed = Listener.after(through(balancer).with("Api-Key", "key"), start);
                Listener old = Listener.after(front, last - HISTORY - 1)) {
            assertThat(resumed.upTo(last))
                    .map(event -> event.data().get("changes").size())
                    .containsExactly(0, 1);
            assertThat(resumed.text()).doesNotContain(unserved.toString(), secret, "unserved");
            assertThat(old.upTo(last)).map(Listener.Event::what).containsExactly("too-old");
            assertThat(strict.metric("antumbra_changes_clients")).isEqualTo(2);
            assertThat(front.get(Listener.PATH).status()).isEqualTo(503);

            // This gives up long before the replica would stop waiting for its requests.
            strict.stop();

            assertThat(resumed.endsCleanly()).isTrue();
            assertThat(old.endsCleanly()).isTrue();
        }
    }

    @Test
    @Order(5)
    void anActionTooLargeToListAndPrunedHistoryMakeClientsStartOver() {
        UUID root = editor.page(editor.type(), null, "Large", "{}");
        long before = editor.head();
        await().until(() -> open.metric("antumbra_changes_clients") == 0);
        editor.publish(root);
        editor.publish(root);
        long pruned = open.at(editor.head()).item(root).position();
        cluster.prune();
        try (Listener listener = Listener.after(open.http(), before)) {
            assertThat(listener.at(pruned).what()).isEqualTo("too-old");

            // As the release before the keys wrote them, and more than one page of the reader's.
            cluster.execute("""
                    with head as (update queue_head set position = position + 1 returning position, digest),
                    stamped as (insert into queue_position (position, digest) select position, digest from head)
                    insert into queue_instruction (position, ordinal, kind, subject, event, details)
                    select position, n, 'redirect', gen_random_uuid(), 'refreshed', '{}'
                    from head, generate_series(1, 1500) n""");
            long next = editor.publish(root);

            assertThat(listener.upTo(next)).map(Listener.Event::what).containsExactly("too-old", "too-large", "change");
        }
    }

    @Test
    @Order(6)
    void aReplacedDatabaseMakesClientsStartOverEvenIfItHasTheirPosition() {
        try (Listener connected = new Listener(open.at(editor.head()), "")) {
            cluster.empty(backoffice, List.of(open));

            assertThat(connected.first().what()).isEqualTo("restored");
            long position = editor.publish(editor.create(editor.type(), null, "Anew", "{}"));
            assertThat(connected.at(position).what()).isEqualTo("change");
            try (Listener returning = Listener.after(open.http(), position - 1)) {
                assertThat(returning.first().what()).isEqualTo("restored");
            }
        }
    }

    private static Balancer balancerBefore(Node replica) {
        Balancer balancer = new Balancer(
                0, List.of(new Balancer.Replica(URI.create(replica.url()), URI.create(replica.managementUrl()))));
        await().until(() -> !balancer.readyReplicas().isEmpty());
        return balancer;
    }

    private static Http through(Balancer balancer) {
        return new Http("http://127.0.0.1:" + balancer.port());
    }
}
