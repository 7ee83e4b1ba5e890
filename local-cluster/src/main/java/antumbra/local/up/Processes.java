package antumbra.local.up;

import antumbra.local.system.Await;
import antumbra.local.system.ChildProcess;
import antumbra.local.system.Log;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/** The cluster's supervised processes, by name. */
final class Processes {

    static final String DATABASE = "postgres";

    /** Generous, because a cold boot of a large site counts as starting. */
    private static final Duration START_LIMIT = Duration.ofMinutes(10);

    private static final int START_ATTEMPTS = 3;
    private static final Duration STOP_GRACE = Duration.ofSeconds(20);

    private final Map<String, Supervisor> supervisors = new LinkedHashMap<>();
    private final ProcessLedger ledger;
    private final ClusterFile clusterFile;
    private final Console console;

    Processes(ProcessLedger ledger, ClusterFile clusterFile, Console console) {
        this.ledger = ledger;
        this.clusterFile = clusterFile;
        this.console = console;
    }

    void start(String name, Log log, Supplier<ChildProcess> launcher) {
        Supervisor supervisor = new Supervisor(name, log, console, launcher, process -> {
            ledger.note(name, process);
            clusterFile.note(name, process.handle().pid());
        });
        supervisors.put(name, supervisor);
        supervisor.start();
    }

    void restartWhenNotLive(String name, Supplier<LivenessWatch.Pulse> probe, Duration interval) {
        new LivenessWatch(Objects.requireNonNull(supervisors.get(name)), probe).start(name, interval);
    }

    /** Waits for one process, but gives up as soon as any keeps failing: it may be the one that this one needs. */
    void awaitReady(String name, BooleanSupplier isReady) {
        boolean ready = Await.until(START_LIMIT, () -> {
            supervisors.values().forEach(supervisor -> supervisor.requireFewerExitsThan(START_ATTEMPTS));
            return isReady.getAsBoolean();
        });
        if (!ready) {
            throw Objects.requireNonNull(supervisors.get(name))
                    .failure("was not ready within " + START_LIMIT.toMinutes() + " minutes");
        }
    }

    /** The nodes go first, so that they can finish their requests and sign off in the database. */
    void stop() {
        Supervisor database = supervisors.remove(DATABASE);
        stopTogether(List.copyOf(supervisors.values()));
        if (database != null) {
            stopTogether(List.of(database));
        }
        ledger.clear();
    }

    private static void stopTogether(List<Supervisor> group) {
        long deadline = System.nanoTime() + STOP_GRACE.toNanos();
        group.forEach(Supervisor::askToStop);
        group.forEach(supervisor -> supervisor.awaitStop(Duration.ofNanos(deadline - System.nanoTime())));
    }
}
