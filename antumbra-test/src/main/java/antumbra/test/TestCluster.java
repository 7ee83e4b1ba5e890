package antumbra.test;

import antumbra.local.database.EmbeddedDatabase;
import antumbra.local.system.Disk;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/**
 * An embedded PostgreSQL, and built services in the test's own process, where a debugger reaches them. Closing it stops
 * them all. The nodes' logs stay in a new folder beneath {@code target/runs}.
 */
@API(status = API.Status.STABLE)
public final class TestCluster implements TestDatabase, AutoCloseable {
    /** An administrator's API token. */
    public static final String TOKEN = "a-token-for-the-tests-0123456789";

    private static final String PASSWORD = "a-password-for-the-tests";

    private final Path services;
    private final Path folder;
    private final EmbeddedDatabase database;
    private final List<TestNode> backoffices = new CopyOnWriteArrayList<>();
    private final List<TestNode> replicas = new CopyOnWriteArrayList<>();
    private final Thread atExit = new Thread(this::removeDatabase);

    /**
     * Starts only the database, for a test that sets up its own nodes.
     *
     * @param services holds {@code backoffice} and {@code delivery}, as a site's {@code target} does
     */
    public TestCluster(Path services) {
        this.services = services.toAbsolutePath();
        folder = Unchecked.call(() -> Files.createTempDirectory(
                Files.createDirectories(Path.of("target/runs").toAbsolutePath()), "cluster-"));
        database = new EmbeddedDatabase(folder.resolve("postgres"), Ports.free(1), PASSWORD);
        database.start();
        Runtime.getRuntime().addShutdownHook(atExit);
    }

    /** An empty site with a backoffice and one replica, both ready. */
    public static TestCluster start(Path services) {
        TestCluster cluster = new TestCluster(services);
        try {
            start(cluster.backoffice("backoffice"), cluster.replica("replica"));
            return cluster;
        } catch (RuntimeException failure) {
            cluster.close();
            throw failure;
        }
    }

    /** Starts the nodes together and waits until all are ready. */
    public static void start(TestNode... nodes) {
        Stream.of(nodes).forEach(TestNode::start);
        Stream.of(nodes).forEach(TestNode::awaitReady);
    }

    /** Adds a backoffice, not yet started. */
    public TestNode backoffice(String name) {
        return add(backoffices, services.resolve("backoffice"), name).set("antumbra.admin-token", TOKEN);
    }

    /** Adds a replica, not yet started. */
    public TestNode replica(String name) {
        return replica(name, services);
    }

    /** Adds a replica of another build, not yet started. */
    public TestNode replica(String name, Path otherServices) {
        return add(replicas, otherServices.resolve("delivery"), name);
    }

    /** The first one. */
    public TestNode backoffice() {
        return backoffices.get(0);
    }

    /** The first one. */
    public TestNode replica() {
        return replicas.get(0);
    }

    public Editor editor() {
        return backoffice().editor();
    }

    /** A visitor of the first replica, who sees every change so far. */
    public Http site() {
        return replica().at(editor().head());
    }

    @Override
    public Connection connect() throws SQLException {
        return DriverManager.getConnection(database.jdbcUrl(), database.username(), PASSWORD);
    }

    @Override
    public void close() {
        try {
            replicas.forEach(TestNode::close);
            backoffices.forEach(TestNode::close);
        } finally {
            Runtime.getRuntime().removeShutdownHook(atExit);
            removeDatabase();
        }
    }

    private TestNode add(List<TestNode> nodes, Path service, String name) {
        TestNode node = new EmbeddedNode(new BuiltService(service), name, folder.resolve(name))
                .set("quarkus.datasource.jdbc.url", database.jdbcUrl())
                .set("quarkus.datasource.username", database.username())
                .set("quarkus.datasource.password", PASSWORD);
        nodes.add(node);
        return node;
    }

    private void removeDatabase() {
        database.crash();
        Disk.delete(database.dataFolder());
    }
}
