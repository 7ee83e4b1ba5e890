package antumbra.harness;

import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;

/** One backoffice and two replicas for the tests that harm no node. Each such test works beneath a root of its own. */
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

    public static final Cluster CLUSTER = new Cluster("shared");
    public static final Node BACKOFFICE = CLUSTER.backoffice("backoffice")
            .set("ANTUMBRA_ADMIN_PASSWORD", ADMIN_PASSWORD)
            .set("ANTUMBRA_BACKOFFICE_SITE_URL", SITE_URL + "/")
            .set("ANTUMBRA_SSO_URL", "http://127.0.0.1:" + PROVIDER_PORT)
            .set("ANTUMBRA_SSO_CLIENT_SECRET", SECRET.replace(' ', '-'));
    public static final List<Node> REPLICAS = List.of(
            CLUSTER.replica("delivery-1").set("ANTUMBRA_DELIVERY_API_KEY", API_KEY), CLUSTER.replica("delivery-2"));
    public static final Editor EDITOR = BACKOFFICE.editor();

    static {
        REPLICAS.forEach(replica -> replica.set(
                        "ANTUMBRA_FEEDS_ALLOWED_HOSTS",
                        "127.0.0.1:" + REMOTE_PORTS.get(0) + ",127.0.0.1:" + REMOTE_PORTS.get(1))
                .set("ANTUMBRA_FEEDS_TIMEOUT", "3500ms")
                .set("ANTUMBRA_FEEDS_CACHE_TIME", "1s")
                .set("ANTUMBRA_FEEDS_BREAK_TIME", "2s")
                .set("ANTUMBRA_FEEDS_SECRETS_EVENTS_URL", "http://127.0.0.1:" + REMOTE_PORTS.get(0) + "/private")
                .set("ANTUMBRA_FEEDS_SECRETS_EVENTS_VALUE", SECRET));
        Stream.concat(Stream.of(BACKOFFICE), REPLICAS.stream())
                .forEach(node -> node.set(
                                "ANTUMBRA_WEBHOOKS_ALLOWED_HOSTS",
                                "127.0.0.1:" + WEBHOOK_PORT + ",127.0.0.1:" + FAILING_WEBHOOK_PORT)
                        .set("ANTUMBRA_WEBHOOKS_TIMEOUT", "2m")
                        .set("ANTUMBRA_WEBHOOKS_RETRY_DELAYS", "100ms,100ms"));
        Cluster.start(BACKOFFICE, REPLICAS.get(0), REPLICAS.get(1));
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
