package antumbra.local.up;

import antumbra.local.balancer.Balancer;
import antumbra.local.client.Accounts;
import antumbra.local.client.ManagementApi;
import antumbra.local.database.EmbeddedDatabase;
import antumbra.local.system.Log;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The order in which a cluster starts and stops. Closing is safe after a start that broke off at any step. */
final class LocalCluster implements AutoCloseable {

    private final Installation installation;
    private final Probes probes = new Probes();
    private final DataDirectory directory;
    private final Layout layout;
    private final Console console;
    private final Secrets secrets;
    private final ProcessLedger ledger;
    private final ClusterFile clusterFile;
    private final Processes processes;
    private @Nullable Balancer balancer;

    LocalCluster(Installation installation, DataDirectory directory, Layout layout, Console console) {
        this.installation = installation;
        this.directory = directory;
        this.layout = layout;
        this.console = console;
        this.secrets = Secrets.keptIn(directory.secretsFile());
        this.ledger = new ProcessLedger(directory.processesFile());
        this.clusterFile = new ClusterFile(directory.clusterFile(), layout, secrets);
        this.processes = new Processes(ledger, clusterFile, console);
    }

    void start(Optional<DatabaseLogin> external, boolean empty) {
        clusterFile.withdraw();
        ledger.stopOrphans(console);
        layout.requireFreePorts(external.isEmpty());
        external.ifPresent(DatabaseLogin::verify);
        SampleSite sample = new SampleSite(directory.sampleMarker(), installation, console);
        if (empty) {
            sample.decline();
        }

        Balancer site = new Balancer(
                layout.sitePort(),
                layout.replicas().stream().map(LocalCluster::asReplica).toList());
        balancer = site;
        DatabaseLogin database = external.orElseGet(this::startDatabase);
        startNodes(database);
        ManagementApi api = new ManagementApi(layout.backoffice().url(), secrets.adminToken());
        sample.loadIfDue(api).ifPresent(this::awaitServed);
        for (Node replica : layout.replicas()) {
            processes.awaitReady(replica.name(), () -> site.readyReplicas().contains(asReplica(replica)));
        }

        boolean hasHomePage = probes.hasHomePage(layout.siteUrl());
        // Last, so that a start which breaks off leaves no password that nobody has seen.
        Optional<String> password = new Accounts(api).createFirstAdministrator();
        clusterFile.publish();
        console.announce(layout, directory, database, hasHomePage, password);
    }

    private DatabaseLogin startDatabase() {
        console.say("Starting PostgreSQL.");
        Log log = directory.log(Processes.DATABASE);
        EmbeddedDatabase database =
                new EmbeddedDatabase(directory.database(), layout.databasePort(), secrets.databasePassword(), log);
        processes.start(Processes.DATABASE, log, database::launch);
        processes.awaitReady(Processes.DATABASE, database::acceptsConnections);
        return new DatabaseLogin(database.jdbcUrl(), database.username(), secrets.databasePassword());
    }

    /** All at once: a replica waits, unready, for the backoffice's migrations. */
    private void startNodes(DatabaseLogin database) {
        console.say("Starting the backoffice and the replicas.");
        NodeLauncher launcher = new NodeLauncher(installation, directory, database, secrets, layout.siteUrl());
        for (Node node : layout.nodes()) {
            Log log = directory.log(node.name());
            processes.start(node.name(), log, () -> launcher.launch(node, log));
            processes.restartWhenNotLive(node.name(), () -> probes.pulse(node), LivenessWatch.INTERVAL);
        }
        layout.nodes().forEach(node -> processes.awaitReady(node.name(), () -> probes.isReady(node)));
    }

    private void awaitServed(long position) {
        layout.replicas().forEach(node -> processes.awaitReady(node.name(), () -> probes.serves(node, position)));
    }

    private static Balancer.Replica asReplica(Node node) {
        return new Balancer.Replica(node.url(), node.managementUrl());
    }

    /** The balancer closes last, so that the requests which the replicas finish still reach their callers. */
    @Override
    public void close() {
        // It is the first thing to start, so without it there is nothing to stop.
        if (balancer == null) {
            return;
        }
        console.say("Stopping.");
        try {
            clusterFile.withdraw();
        } finally {
            processes.stop();
            balancer.close();
        }
    }
}
