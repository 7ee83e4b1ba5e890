package antumbra.faults;

import static org.awaitility.Awaitility.await;

import antumbra.harness.Cluster;
import antumbra.harness.Machine;
import antumbra.test.Http;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;

/** The things that go wrong in a fault run. Each is undone before the next begins, but not waited out. */
final class Faults implements AutoCloseable {
    enum Kind {
        KILL_REPLICA(1),
        KILL_BACKOFFICE(1),
        FREEZE_REPLICA(4),
        FREEZE_BACKOFFICE(3),
        KILL_LEADER(1),
        FREEZE_LEADER(1),
        CUT_LINK(5),
        HANG_LINK(5),
        CRASH_DATABASE(2),
        KILL_REPLICA_WITHOUT_DATABASE(1),
        LOSE_UNFORCED_WRITES(1),
        DAMAGE_INDEX(1),
        PRUNE_PAST_CURSOR(3),
        REQUEST_REBUILD(3),
        SLOW_CLIENTS(2);

        /** How often it is in a deck. Those that wait for a process to start or a lease to end are the rarest. */
        private final int cards;

        Kind(int cards) {
            this.cards = cards;
        }
    }

    /** More positions than can have been taken, but not yet reported, at any one time. */
    private static final int IN_FLIGHT = 10;

    private static final int WAITS_FOR_A_LONG_ONE = 13;

    private final Cluster cluster;
    private final Victim backoffice;
    private final List<Victim> replicas;
    private final History history;
    private final Set<Kind> kinds;
    private final Random random;
    private final SlowClients slowClients;
    private final List<Kind> deck;
    private int waits;

    Faults(Cluster cluster, Victim backoffice, List<Victim> replicas, History history, Set<Kind> kinds, long seed) {
        this.cluster = cluster;
        this.backoffice = backoffice;
        this.replicas = replicas;
        this.history = history;
        this.kinds = kinds;
        random = new Random(seed);
        slowClients = new SlowClients(history);
        deck = new ArrayList<>(kinds);
        // So that one of the first deck's six is long.
        waits = WAITS_FOR_A_LONG_ONE - 1 - random.nextInt(6);
    }

    /** Does the next fault. The first deck has each kind once, so that even a short run meets them all. */
    void next() {
        if (deck.isEmpty()) {
            kinds.forEach(kind -> deck.addAll(Collections.nCopies(kind.cards, kind)));
        }
        Kind kind = deck.remove(random.nextInt(deck.size()));
        Victim replica = replicas.get(random.nextInt(replicas.size()));
        Victim anyone = random.nextInt(3) == 0 ? backoffice : replica;
        int dice = random.nextInt(1 << 20);
        log(kind + " begins; replica " + replica.node.name() + ", link " + anyone.node.name());
        switch (kind) {
            case KILL_REPLICA -> restart(replica);
            case KILL_BACKOFFICE -> restart(backoffice);
            case FREEZE_REPLICA -> freeze(replica, this::letPass);
            case FREEZE_BACKOFFICE -> freeze(backoffice, this::letPass);
            case KILL_LEADER -> restart(leader());
            case FREEZE_LEADER -> {
                Victim leader = leader();
                freeze(leader, () -> await("a takeover").until(() -> !leader().equals(leader)));
            }
            case CUT_LINK -> cutOff(List.of(anyone), anyone.link::cut, this::letPass, anyone.link::heal);
            case HANG_LINK -> cutOff(List.of(anyone), anyone.link::hang, this::letPass, anyone.link::heal);
            case CRASH_DATABASE -> withoutDatabase(this::letPass);
            case KILL_REPLICA_WITHOUT_DATABASE -> withoutDatabase(() -> restart(replica));
            case LOSE_UNFORCED_WRITES -> loseUnforcedWrites(replica, new Random(dice));
            case DAMAGE_INDEX -> restart(replica, () -> Disk.damage(replica.node, dice));
            // The other replica can be a moment behind, and so be pruned past too.
            case PRUNE_PAST_CURSOR -> cutOff(replicas, replica.link::cut, this::prune, replica.link::heal);
            case REQUEST_REBUILD -> {
                Http api = backoffice.node.editor().api();
                await().until(() -> api.post("/api/v1/cluster/rebuild", "{}").status() == 200);
            }
            case SLOW_CLIENTS -> slowClients.visit(replica, this::letPass);
        }
        log(kind + " is over");
        history.totals.count(Totals.Of.FAULTS, kind);
    }

    /** It comes back without its database, which would otherwise make up for what was lost before anyone saw. */
    private void loseUnforcedWrites(Victim replica, Random dice) {
        Runnable powerCut = () -> {
            restart(replica, () -> Disk.loseUnforcedWrites(replica.node, dice));
            new ReplicaReader(replica, history, 0, false)
                    .read(Question.whole(history.section(Section.Kind.SHARED), Question.Kind.LISTING, Pages.ENGLISH));
        };
        cutOff(List.of(replica), replica.link::cut, powerCut, replica.link::heal);
    }

    private void prune() {
        awaitWrites(3);
        cluster.prune();
        history.pruned =
                Long.parseLong(cluster.query("select position from queue_head").get(0));
    }

    private void restart(Victim victim) {
        restart(victim, () -> {});
    }

    private void restart(Victim victim, Runnable whileDown) {
        disturb(victim, () -> victim.restart(whileDown));
    }

    private void freeze(Victim victim, Runnable meanwhile) {
        disturb(victim, () -> {
            victim.node.freeze();
            meanwhile.run();
            victim.node.resume();
            victim.node.awaitReady();
        });
    }

    private void disturb(Victim victim, Runnable harm) {
        Excuses.Spell spell = victim.excuses.begin(true, System.nanoTime());
        harm.run();
        end(spell);
    }

    private void withoutDatabase(Runnable meanwhile) {
        cutOff(replicas, cluster.database()::crash, meanwhile, cluster.database()::start);
    }

    private void cutOff(List<Victim> victims, Runnable harm, Runnable meanwhile, Runnable mend) {
        List<Excuses.Spell> spells = victims.stream()
                .map(victim -> victim.excuses.begin(false, System.nanoTime()))
                .toList();
        harm.run();
        meanwhile.run();
        mend.run();
        spells.forEach(this::end);
    }

    private void end(Excuses.Spell spell) {
        spell.end(System.nanoTime(), history.acknowledged() + IN_FLIGHT);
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

    void awaitWrites(long count) {
        long wanted = history.totals.sum(Totals.Of.WRITES) + count;
        await("the writers to get on")
                .atMost(Duration.ofMinutes(2))
                .until(() -> history.totals.sum(Totals.Of.WRITES) >= wanted);
    }

    /** Mostly a moment, and now and then longer than every time limit. */
    private void letPass() {
        Duration length = Duration.ofMillis(++waits % WAITS_FOR_A_LONG_ONE == 0 ? 7000 : 200 + random.nextInt(800));
        await("the fault to have lasted").pollDelay(length).until(() -> true);
    }

    /** Beside the nodes' logs, for whoever looks into a violation. */
    private void log(String line) {
        Machine.unchecked(() -> Files.writeString(
                cluster.folder().resolve("faults.log"),
                LocalTime.now() + " at position " + history.acknowledged() + ": " + line + "\n",
                StandardOpenOption.CREATE,
                StandardOpenOption.APPEND));
    }

    @Override
    public void close() {
        slowClients.close();
    }
}
