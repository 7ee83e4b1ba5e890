package antumbra.harness;

import static org.awaitility.Awaitility.await;

import antumbra.local.database.EmbeddedDatabase;
import antumbra.queue.InstructionQueue;
import antumbra.queue.Sql;
import antumbra.queue.TimeLimits;
import antumbra.test.TestCluster;
import antumbra.test.TestDatabase;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;

/** A real PostgreSQL, and whichever nodes a test starts on it. Closing it ends them all. */
public final class Cluster implements TestDatabase, AutoCloseable {
    public static final String TOKEN = TestCluster.TOKEN;

    private static final String PASSWORD = "a-password-for-the-tests";

    private final Path folder;
    private final int databasePort = Machine.freePorts(1);
    private final EmbeddedDatabase database;
    private final List<AutoCloseable> started = new CopyOnWriteArrayList<>();
    private Path installation = Machine.INSTALLATION;

    public Cluster(String name) {
        folder = Machine.newFolder(name);
        database = new EmbeddedDatabase(folder.resolve("postgres"), databasePort, PASSWORD);
        BlankDatabase.copyTo(database.dataFolder(), PASSWORD);
        database.start();
    }

    /** Takes the services from another build. */
    public Cluster from(Path installation) {
        this.installation = installation;
        return this;
    }

    /** A backoffice, not yet started. */
    public Node backoffice(String name) {
        return node("backoffice", name).set("ANTUMBRA_ADMIN_TOKEN", TOKEN);
    }

    /** A replica, not yet started. */
    public Node replica(String name) {
        return node("delivery", name);
    }

    private Node node(String service, String name) {
        Node node = new Node(installation.resolve(service).resolve("quarkus-run.jar"), folder.resolve(name), name)
                .set("QUARKUS_DATASOURCE_JDBC_URL", database.jdbcUrl())
                .set("QUARKUS_DATASOURCE_USERNAME", database.username())
                .set("QUARKUS_DATASOURCE_PASSWORD", PASSWORD);
        started.add(node);
        return node;
    }

    /** Starts the nodes together and waits until all are ready. */
    public static void start(Node... nodes) {
        TestCluster.start(nodes);
    }

    /** Routes the node's database traffic through a link that the test can break. */
    public Link link(Node node) {
        Link link = link();
        node.set("QUARKUS_DATASOURCE_JDBC_URL", urlThrough(link));
        return link;
    }

    public Link link() {
        Link link = new Link(databasePort);
        started.add(link);
        return link;
    }

    /** The owner's connection, through a link. */
    public Connection connect(Link link) throws SQLException {
        return DriverManager.getConnection(urlThrough(link), database.username(), PASSWORD);
    }

    private String urlThrough(Link link) {
        return database.jdbcUrl().replace(":" + databasePort, ":" + link.port());
    }

    public EmbeddedDatabase database() {
        return database;
    }

    public Path folder() {
        return folder;
    }

    @Override
    public Connection connect() throws SQLException {
        return connect(database.username(), PASSWORD);
    }

    public Connection connect(String user, String password) throws SQLException {
        return DriverManager.getConnection(database.jdbcUrl(), user, password);
    }

    /** Replaces the database by an empty one, and waits until the running nodes have followed. */
    public void empty(Node backoffice, List<Node> replicas) {
        List<Integer> before =
                replicas.stream().map(replica -> replica.rebuilds("diverged")).toList();
        await().ignoreExceptions().until(() -> {
            execute("drop schema public cascade; create schema public");
            return true;
        });
        await().until(() -> backoffice.editor().api().get("/api/v1/cluster").status() == 200);
        IntStream.range(0, replicas.size())
                .forEach(i -> await().until(() -> replicas.get(i).rebuilds("diverged") > before.get(i)));
    }

    /** Prunes every position but the newest. */
    public void prune() {
        Machine.unchecked(() ->
                InstructionQueue.prune(work -> Sql.transaction(this::connect, TimeLimits.BULK, work), Duration.ZERO));
    }

    @Override
    public void close() throws Exception {
        for (AutoCloseable part : started) {
            part.close();
        }
        database.close();
        Machine.delete(database.dataFolder());
    }
}
