package antumbra.harness;

import antumbra.test.Editor;
import antumbra.test.Http;
import antumbra.test.TestCluster;
import antumbra.test.TestNode;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;

/** One backoffice and two replicas in this process, for the tests of rules. Each such test works beneath a root of its own. */
public final class SharedCluster {
    /** The first replica's; the second has none. */
    public static final String API_KEY = "a-key-for-the-tests";

    /** The only ports that the replicas' feeds may call. Calls beneath /private on the first carry {@link #SECRET}. */
    public static final List<Integer> REMOTE_PORTS = List.of(Machine.freePorts(1), Machine.freePorts(1));

    /** The only two that webhooks may call. */
    public static final int WEBHOOK_PORT = Machine.freePorts(1);

    public static final int FAILING_WEBHOOK_PORT = Machine.freePorts(1);

    public static final String SECRET = "Bearer only-in-configuration";

    /** Where the backoffice expects its OpenID Connect provider. Nothing listens there when it starts. */
    public static final int PROVIDER_PORT = Machine.freePorts(1);

    public static final String ADMIN_PASSWORD = "the first administrator's";
    public static final String SITE_URL = "http://127.0.0.1:" + Machine.freePorts(1);

    public static final TestCluster CLUSTER = new TestCluster(Machine.services());
    public static final TestNode BACKOFFICE = CLUSTER.backoffice("backoffice")
            .set("antumbra.admin-password", ADMIN_PASSWORD)
            .set("antumbra.backoffice.site-url", SITE_URL + "/")
            .set("antumbra.sso.url", "http://127.0.0.1:" + PROVIDER_PORT)
            .set("antumbra.sso.client-secret", SECRET.replace(' ', '-'));
    public static final List<TestNode> REPLICAS = List.of(
            CLUSTER.replica("delivery-1").set("antumbra.delivery.api-key", API_KEY), CLUSTER.replica("delivery-2"));
    public static final Editor EDITOR = BACKOFFICE.editor();

    static {
        REPLICAS.forEach(replica -> replica.set(
                        "antumbra.feeds.allowed-hosts",
                        "127.0.0.1:" + REMOTE_PORTS.get(0) + ",127.0.0.1:" + REMOTE_PORTS.get(1))
                .set("antumbra.feeds.timeout", "3500ms")
                .set("antumbra.feeds.cache-time", "1s")
                .set("antumbra.feeds.break-time", "2s")
                .set("antumbra.feeds.secrets.events.url", "http://127.0.0.1:" + REMOTE_PORTS.get(0) + "/private")
                .set("antumbra.feeds.secrets.events.value", SECRET));
        Stream.concat(Stream.of(BACKOFFICE), REPLICAS.stream())
                .forEach(node -> node.set(
                                "antumbra.webhooks.allowed-hosts",
                                "127.0.0.1:" + WEBHOOK_PORT + ",127.0.0.1:" + FAILING_WEBHOOK_PORT)
                        .set("antumbra.webhooks.timeout", "2m")
                        .set("antumbra.webhooks.retry-delays", "100ms,100ms"));
        TestCluster.start(BACKOFFICE, REPLICAS.get(0), REPLICAS.get(1));
        EDITOR.api().put("/api/v1/languages/sv-SE", "{'fallback':'en-US'}").ok();
        // The home page, so that no test's root is.
        EDITOR.page(EDITOR.type(), null, "Home", "{}");
    }

    private SharedCluster() {}

    /** A name that no other test uses. */
    public static String unique(String prefix) {
        return prefix + UUID.randomUUID().toString().substring(0, 8) + "0";
    }

    /** A replica that has seen every change so far. */
    public static Http site() {
        return REPLICAS.get(0).at(EDITOR.head());
    }

    public static Http site(UUID root) {
        return site().with("Start-Item", root);
    }
}
