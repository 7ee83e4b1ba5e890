package antumbra.faults;

import static org.awaitility.Awaitility.await;

import antumbra.harness.Cluster;
import antumbra.harness.Machine;
import antumbra.harness.Node;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Stream;

/** The things that go wrong in a fault run. Each is undone before the next begins, but not waited out. */
final class Faults {
    enum Kind {
        KILL_REPLICA,
        KILL_BACKOFFICE,
        FREEZE_REPLICA,
        FREEZE_BACKOFFICE,
        KILL_LEADER,
        FREEZE_LEADER,
        CUT_LINK,
        HANG_LINK,
        CRASH_DATABASE,
        KILL_REPLICA_WITHOUT_DATABASE,
        DAMAGE_INDEX,
        PRUNE_PAST_CURSOR,
        REQUEST_REBUILD
    }

    private final Cluster cluster;
    private final Victim backoffice;
    private final List<Victim> replicas;
    private final History history;
    private final Random random;
    private final Deque<Kind> deck = new ArrayDeque<>();

    Faults(Cluster cluster, Victim backoffice, List<Victim> replicas, History history, long seed) {
        this.cluster = cluster;
        this.backoffice = backoffice;
        this.replicas = replicas;
        this.history = history;
        random = new Random(seed);
    }

    /** Does the next fault. They are dealt from a shuffled deck, so that even a short run meets every kind. */
    Kind next() {
        if (deck.isEmpty()) {
            List<Kind> kinds = new ArrayList<>(List.of(Kind.values()));
            Collections.shuffle(kinds, random);
            deck.addAll(kinds);
        }
        Kind kind = deck.remove();
        Victim replica = replicas.get(random.nextInt(replicas.size()));
        Victim anyone = random.nextInt(3) == 0 ? backoffice : replica;
        // Mostly brief, and now and then longer than every time limit.
        Duration length = Duration.ofMillis(random.nextInt(5) == 0 ? 7000 : 200 + random.nextInt(1500));
        int dice = random.nextInt(1 << 20);
        switch (kind) {
            case KILL_REPLICA -> replica.disturb(() -> replica.node.kill().start());
            case KILL_BACKOFFICE ->
                backoffice.disturb(() -> backoffice.node.kill().start());
            case FREEZE_REPLICA -> replica.disturb(() -> lasting(length, replica.node::freeze, replica.node::resume));
            case FREEZE_BACKOFFICE ->
                backoffice.disturb(() -> lasting(length, backoffice.node::freeze, backoffice.node::resume));
            case KILL_LEADER -> {
                Victim leader = leader();
                leader.disturb(() -> leader.node.kill().start());
            }
            case FREEZE_LEADER -> {
                Victim leader = leader();
                leader.disturb(() -> {
                    leader.node.freeze();
                    await("a takeover").until(() -> !leader().equals(leader));
                    leader.node.resume();
                });
            }
            case CUT_LINK -> lasting(length, anyone.link::cut, anyone.link::heal);
            case HANG_LINK -> lasting(length, anyone.link::hang, anyone.link::heal);
            case CRASH_DATABASE -> lasting(length, cluster.database()::crash, cluster.database()::start);
            case KILL_REPLICA_WITHOUT_DATABASE -> {
                cluster.database().crash();
                replica.disturb(() -> replica.node.kill().start());
                lasting(Duration.ofMillis(300), () -> {}, cluster.database()::start);
            }
            case DAMAGE_INDEX ->
                replica.disturb(() -> damage(replica.node.kill(), dice).start());
            case PRUNE_PAST_CURSOR -> {
                replica.link.cut();
                awaitWrites(10);
                cluster.prune();
                replica.link.heal();
            }
            case REQUEST_REBUILD ->
                await().until(() -> backoffice
                                .node
                                .editor()
                                .api()
                                .post("/api/v1/cluster/rebuild", "{}")
                                .status()
                        == 200);
        }
        return kind;
    }

    private Victim leader() {
        return await("a leader")
                .until(
                        () -> {
                            List<String> holder =
                                    cluster.query("select holder from scheduler_lease where expires_at > now()");
                            return Stream.concat(replicas.stream(), Stream.of(backoffice))
                                    .filter(victim -> holder.contains(victim.node.name()))
                                    .findFirst()
                                    .orElse(null);
                        },
                        Objects::nonNull);
    }

    void awaitWrites(int count) {
        int wanted = history.writes.size() + count;
        await("the writers to get on").atMost(Duration.ofMinutes(2)).until(() -> history.writes.size() >= wanted);
    }

    private static void lasting(Duration length, Runnable harm, Runnable mend) {
        long end = System.nanoTime() + length.toNanos();
        harm.run();
        await("the fault to have lasted").until(() -> System.nanoTime() >= end);
        mend.run();
    }

    private static Node damage(Node node, int dice) {
        List<Path> files = node.indexFiles();
        Path file = files.get(dice % files.size());
        return Machine.unchecked(() -> {
            byte[] bytes = Files.readAllBytes(file);
            if (dice % 3 == 0 || bytes.length == 0) {
                Files.delete(file);
            } else if (dice % 3 == 1) {
                Files.write(file, Arrays.copyOf(bytes, dice % bytes.length));
            } else {
                bytes[dice % bytes.length] ^= 4;
                Files.write(file, bytes);
            }
            return node;
        });
    }
}
