package antumbra.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import antumbra.harness.Answers;
import antumbra.harness.Cluster;
import antumbra.harness.Editor;
import antumbra.harness.Node;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Random;
import java.util.UUID;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writers, readers and faults on real processes. The seed fixes every choice; it cannot fix the timing. */
final class FaultRun implements AutoCloseable {
    private static final int WRITERS = 3;

    final Cluster cluster = new Cluster("faults");
    final Victim backoffice = new Victim(cluster, cluster.backoffice("backoffice"));
    final List<Victim> replicas = Stream.of("delivery-1", "delivery-2")
            .map(name -> new Victim(cluster, cluster.replica(name).set("ANTUMBRA_REPLICA_COMMIT_INTERVAL", "3s")))
            .toList();

    private final long seed = Long.getLong("seed", new Random().nextLong() >>> 1);
    private final History history = new History();
    private final ScheduledExecutorService clients = Executors.newScheduledThreadPool(WRITERS + 4);
    private final Queue<Throwable> clientFailures = new ConcurrentLinkedQueue<>();

    FaultRun() {
        System.out.println(
                "Fault run with seed " + seed + " in " + cluster.folder().getFileName());
        backoffice.node.start().awaitReady();
    }

    /** Runs until there have been so many faults and writes, and returns what broke a promise. */
    List<String> run(int faults, int writes) {
        try {
            return runUnlabelled(faults, writes).stream()
                    .limit(20)
                    .map(violation -> "Seed " + seed + ": " + violation)
                    .toList();
        } catch (InterruptedException | RuntimeException | AssertionError failure) {
            clientFailures.forEach(failure::addSuppressed);
            throw new AssertionError("The fault run with seed " + seed + " broke off", failure);
        }
    }

    private List<String> runUnlabelled(int faultCount, int writeCount) throws InterruptedException {
        Cluster.start(replicas.stream().map(replica -> replica.node).toArray(Node[]::new));
        Random seeds = new Random(seed);
        Editor editor = backoffice.node.editor();
        String type = editor.type("title:TextBox");
        List<SectionWriter> sections = IntStream.range(0, WRITERS)
                .mapToObj(i -> new SectionWriter(i, editor, type, seeds.nextLong(), history))
                .toList();
        sections.forEach(section -> repeat(section::step, 30));
        for (Victim replica : replicas) {
            repeat(new ReplicaReader(replica, sections, history, seeds.nextLong(), false)::step, 60);
            repeat(new ReplicaReader(replica, sections, history, seeds.nextLong(), true)::step, 60);
        }

        Faults faults = new Faults(cluster, backoffice, replicas, history, seeds.nextLong());
        Map<Faults.Kind, Integer> done = new EnumMap<>(Faults.Kind.class);
        for (int i = 0; i < faultCount && clientFailures.isEmpty(); i++) {
            faults.awaitWrites(Math.max(10, (writeCount - history.writes.size()) / (faultCount - i + 1)));
            done.merge(faults.next(), 1, Integer::sum);
        }
        faults.awaitWrites(Math.max(10, writeCount - history.writes.size()));
        clients.shutdown();
        assertThat(clients.awaitTermination(3, TimeUnit.MINUTES)).isTrue();
        assertThat(clientFailures).isEmpty();

        List<String> violations = compareWithAFreshReplica(editor, sections);
        violations.addAll(0, Checker.violations(history));
        System.out.printf(
                "Seed %d: %d faults, %d writes (%d scheduled or with a lost answer), %d reads, %d violations%n%s%n",
                seed,
                faultCount,
                history.writes.size(),
                history.writes.stream()
                        .filter(write -> write.earliest() < write.latest())
                        .count(),
                history.reads.size(),
                violations.size(),
                done);
        return violations;
    }

    private List<String> compareWithAFreshReplica(Editor editor, List<SectionWriter> sections) {
        List<String> violations = new ArrayList<>();
        Victim fresh = new Victim(cluster, cluster.replica("fresh"));
        fresh.node.start().awaitReady();
        long head = editor.head();
        List<UUID> ids = sections.stream()
                .flatMap(section -> section.everCreated.stream())
                .toList();
        List<String> words = sections.stream().map(SectionWriter::word).toList();
        Map<String, Object> expected = Answers.of(fresh.node.at(head), ids, words);
        for (Victim replica : Stream.concat(replicas.stream(), Stream.of(fresh)).toList()) {
            await().until(() -> replica.node.at(head).content("").status() == 200);
            // These last reads go into the history too, so every acknowledged write is checked on every replica.
            ReplicaReader reader = new ReplicaReader(replica, sections, history, 0, true);
            sections.forEach(section ->
                    assertThat(reader.read(section, History.Kind.LISTING)).isTrue());
            if (!Answers.of(replica.node.at(head), ids, words).equals(expected)) {
                violations.add(replica.node.name() + " does not answer as a fresh replica does");
            }
            // A rebuild would have mended it, and hidden the fault in following that made it necessary.
            if (replica.node.log().contains("differs from the expected digest")) {
                violations.add(replica.node.name() + " drifted from the expected digest");
            }
        }
        return violations;
    }

    private void repeat(Runnable step, int pauseMillis) {
        clients.scheduleWithFixedDelay(
                () -> {
                    try {
                        step.run();
                    } catch (RuntimeException | AssertionError failure) {
                        clientFailures.add(failure);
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
