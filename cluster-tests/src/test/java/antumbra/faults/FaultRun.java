package antumbra.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import antumbra.faults.agent.Breakage;
import antumbra.harness.Answers;
import antumbra.harness.Cluster;
import antumbra.harness.Node;
import antumbra.test.Editor;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import org.assertj.core.util.Throwables;
import org.awaitility.core.ConditionTimeoutException;

/** Writers, readers and faults on real processes. The seed fixes the faults; it cannot fix the timing. */
final class FaultRun implements AutoCloseable {
    private static final int SHARING_WRITERS = 3;
    private static final int FAULTS_BETWEEN_RECOVERIES = 4;
    private static final int FAULTS_BETWEEN_REPORTS = 20;

    final Cluster cluster = new Cluster("faults");
    final Victim backoffice = new Victim(cluster, cluster.backoffice("backoffice"));
    final List<Victim> replicas;
    final History history = new History();

    private final long seed = Long.getLong("seed", new Random().nextLong() >>> 1);
    private final Random seeds = new Random(seed);
    private final Checker checker = new Checker(history);
    private final List<SectionWriter> writers = new ArrayList<>();
    private final List<StreamReader> streams = new ArrayList<>();
    private final ScheduledExecutorService clients = Executors.newScheduledThreadPool(16);

    private String sought = "";

    /** @param breakage what is wrong with the first replica's build */
    FaultRun(Breakage breakage) {
        System.out.println(
                "Fault run with seed " + seed + " in " + cluster.folder().getFileName());
        replicas = List.of(replica("delivery-1", breakage), replica("delivery-2", Breakage.NONE));
        backoffice.node.start();
    }

    private Victim replica(String name, Breakage breakage) {
        Node node = cluster.replica(name).set("ANTUMBRA_REPLICA_COMMIT_INTERVAL", "3s");
        return new Victim(cluster, Disk.watch(node, cluster.folder(), breakage));
    }

    /** Has the run go on past other violations, until one says this. */
    void seek(String violation) {
        sought = violation;
    }

    /** Runs until there have been so many faults and writes, or a promise has been broken, and returns what broke one. */
    List<String> run(Set<Faults.Kind> kinds, int faultCount, int writeCount) {
        try (Faults faults = new Faults(cluster, backoffice, replicas, history, kinds, seeds.nextLong())) {
            foundTheSite();
            startClients();
            deal(faults, faultCount, history.totals.sum(Totals.Of.WRITES) + writeCount);
            if (goesOn()) {
                finish();
            }
        } catch (InterruptedException | RuntimeException | AssertionError failure) {
            throw new AssertionError("The fault run with seed " + seed + " broke off after " + violations(), failure);
        } finally {
            System.out.println(
                    "Seed " + seed + ": " + history.totals.report() + "\n  Violations: " + history.violations.size());
        }
        return violations();
    }

    private void foundTheSite() {
        // Building the site once is quicker than following its making page by page.
        replicas.forEach(replica -> replica.link.cut());
        replicas.forEach(replica -> replica.node.start());
        Editor editor = backoffice.node.awaitReady().editor();
        editor.api()
                .put("/api/v1/languages/" + Pages.ENGLISH, "{'isDefault':true}")
                .ok();
        editor.api().put("/api/v1/languages/" + Pages.SWEDISH, "{}").ok();
        String type = editor.typeWith(
                "'variesByCulture':true",
                "{'alias':'title','editor':'Umbraco.TextBox','variesByCulture':true},"
                        + "{'alias':'body','editor':'Umbraco.RichText','variesByCulture':true}");
        editor.siteFile("partials/entry.html", Question.PARTIAL);
        editor.siteFile("templates/" + type + ".html", Question.TEMPLATE);
        UUID home = editor.page(editor.type(), null, "Home", "{}");
        Ledger ledger = new Ledger(cluster);
        for (Section section : history.sections) {
            for (int i = 0; i < (section.kind == Section.Kind.SHARED ? SHARING_WRITERS : 1); i++) {
                Desk desk = new Desk(section.kind + "-" + i, backoffice.node, type, ledger, history);
                writers.add(new SectionWriter(section, desk, seeds.nextLong()));
            }
            writers.get(writers.size() - 1).found(home, writers.get(0).desk);
        }
        replicas.forEach(replica -> replica.link.heal());
        replicas.forEach(replica -> replica.node.awaitReady());
    }

    private void startClients() {
        for (Victim replica : replicas) {
            await().until(() -> replica.node.at(history.acknowledged()).item("").status() == 200);
            repeat(yielding(new ReplicaReader(replica, history, seeds.nextLong(), false)::step), 60);
            repeat(yielding(new ReplicaReader(replica, history, seeds.nextLong(), true)::step), 60);
            streams.add(new StreamReader(List.of(replica), history));
        }
        streams.add(new StreamReader(replicas, history));
        streams.forEach(stream -> repeat(stream::step, 100));
        writers.forEach(writer -> repeat(yielding(writer::step), writer.pauseMillis()));
    }

    private void deal(Faults faults, int faultCount, long writeCount) {
        for (int done = 0; done < faultCount && goesOn(); done++) {
            faults.awaitWrites(3);
            faults.next();
            // Or each fault would excuse the replicas for never recovering from the one before.
            if (done % FAULTS_BETWEEN_RECOVERIES == FAULTS_BETWEEN_RECOVERIES - 1) {
                awaitRecovery();
            }
            if (done % FAULTS_BETWEEN_REPORTS == FAULTS_BETWEEN_REPORTS - 1) {
                System.out.println("Seed " + seed + ": " + history.totals.progress());
            }
        }
        do {
            faults.awaitWrites(10);
        } while (goesOn() && history.totals.sum(Totals.Of.WRITES) < writeCount);
    }

    /** Checks all that can be judged by now. */
    private boolean goesOn() {
        long acknowledged = history.acknowledged();
        checker.checkUpTo(
                writers.stream().mapToLong(writer -> writer.desk.reportedUpTo()).reduce(acknowledged, Math::min));
        return history.violations.stream().noneMatch(violation -> violation.contains(sought));
    }

    private void awaitRecovery() {
        long began = System.nanoTime();
        long written = history.acknowledged();
        long announced = history.surelyPublic();
        try {
            await().atMost(Excuses.RECOVERY_BOUND)
                    .until(() -> replicas.stream().allMatch(replica -> replica.shown() >= written)
                            && streams.stream().allMatch(stream -> stream.position() >= announced));
        } catch (ConditionTimeoutException late) {
            history.violations.add("no recovery within the bound: the replicas show "
                    + replicas.stream().map(Victim::shown).toList() + " of " + written + ", and the streams are at "
                    + streams.stream().map(StreamReader::position).toList() + " of " + announced);
        }
        history.totals.took("recovery", Duration.ofNanos(System.nanoTime() - began));
    }

    private void finish() throws InterruptedException {
        Victim fresh = new Victim(cluster, cluster.replica("fresh"));
        awaitRecovery();
        clients.shutdown();
        fresh.node.start();
        assertThat(clients.awaitTermination(3, TimeUnit.MINUTES)).isTrue();
        Map<Victim, Map<String, Object>> answers =
                replicas.stream().collect(Collectors.toMap(replica -> replica, this::readAll));
        fresh.node.awaitReady();
        Map<String, Object> expected = readAll(fresh);
        for (Victim replica : replicas) {
            if (!answers.get(replica).equals(expected)) {
                history.violations.add(replica.node.name() + " does not answer as a fresh replica does");
            }
            // A rebuild would have mended it, and hidden the fault in following that made it necessary.
            if (replica.node.log().contains("differs from the expected digest")) {
                history.violations.add(replica.node.name() + " drifted from the expected digest");
            }
        }
        checker.checkUpTo(Long.MAX_VALUE);
    }

    /** The listings go to the checker too, so every acknowledged write is checked on every replica. */
    private Map<String, Object> readAll(Victim replica) {
        ReplicaReader reader = new ReplicaReader(replica, history, 0, true);
        for (Section section : history.sections) {
            Pages.CULTURES.forEach(
                    culture -> assertThat(reader.read(Question.whole(section, Question.Kind.LISTING, culture)))
                            .isTrue());
        }
        Section shared = history.section(Section.Kind.SHARED);
        return Answers.of(
                replica.node.at(history.acknowledged()),
                shared.writes(history.acknowledged() - 2000, Long.MAX_VALUE).stream()
                        .map(write -> write.change().page())
                        .collect(Collectors.toSet()),
                history.sections.stream().map(Section::word).toList());
    }

    private List<String> violations() {
        return history.violations.stream()
                .sorted(Comparator.comparing(violation -> !violation.contains(sought)))
                .limit(20)
                .map(violation -> "Seed " + seed + ": " + violation)
                .toList();
    }

    /** While a process starts, most steps are left out: on two cores, the full load makes a start twice as long. */
    private Runnable yielding(Runnable step) {
        AtomicInteger turns = new AtomicInteger();
        return () -> {
            boolean starting = backoffice.isStarting() || replicas.stream().anyMatch(Victim::isStarting);
            if (!starting || turns.incrementAndGet() % 8 == 0) {
                step.run();
            }
        };
    }

    private void repeat(Runnable step, int pauseMillis) {
        clients.scheduleWithFixedDelay(
                () -> {
                    try {
                        step.run();
                    } catch (RuntimeException | AssertionError failure) {
                        history.violations.add("a client broke off: " + Throwables.getStackTrace(failure));
                        throw failure;
                    }
                },
                0,
                pauseMillis,
                TimeUnit.MILLISECONDS);
    }

    @Override
    public void close() throws Exception {
        clients.shutdownNow();
        cluster.close();
    }
}
