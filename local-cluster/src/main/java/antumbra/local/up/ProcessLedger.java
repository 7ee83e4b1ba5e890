package antumbra.local.up;

import antumbra.local.system.Await;
import antumbra.local.system.ChildProcess;
import antumbra.local.system.Disk;
import antumbra.local.system.Failure;
import antumbra.local.system.Json;
import antumbra.local.system.Signal;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** Notes each process as it starts, so that the next {@code up} can stop what a killed one left running. */
final class ProcessLedger {

    /** Linux derives start times from the boot time, which two JVMs can read a second apart. */
    private static final Duration START_TIME_TOLERANCE = Duration.ofSeconds(2);

    private static final Duration GRACE = Duration.ofSeconds(20);

    private final Path file;
    private final String folder;
    private final ObjectNode processes = Json.object();

    ProcessLedger(Path file) {
        this.file = file;
        this.folder = String.valueOf(file.getParent());
    }

    synchronized void note(String name, ChildProcess process) {
        Instant started = process.handle().info().startInstant().orElseGet(Instant::now);
        processes
                .putObject(name)
                .put("pid", process.handle().pid())
                .put("started", started.toEpochMilli())
                .put("stopSignal", process.stopSignal().name());
        Json.write(file, Json.object().put("folder", folder).set("processes", processes));
    }

    /** Call once everything that was noted has ended. */
    synchronized void clear() {
        if (!processes.isEmpty()) {
            Disk.delete(file);
        }
    }

    /** Stops the nodes, then the database. A copy of a running cluster's folder has no claim on its processes. */
    void stopOrphans(Console console) {
        if (Files.notExists(file)) {
            return;
        }
        JsonNode ledger = Json.read(file);
        if (ledger.path("folder").asText().equals(folder)) {
            stopOrphans(ledger.path("processes"), Signal.TERM, console);
            stopOrphans(ledger.path("processes"), Signal.INT, console);
        }
        Disk.delete(file);
    }

    private static void stopOrphans(JsonNode entries, Signal signal, Console console) {
        List<ProcessHandle> orphans = entries.valueStream()
                .filter(entry -> entry.path("stopSignal").asText().equals(signal.name()))
                .flatMap(entry -> find(entry).stream())
                .toList();
        for (ProcessHandle orphan : orphans) {
            console.say("Stopping process " + orphan.pid() + ", left by an earlier run.");
            signal.send(orphan);
        }
        if (!allEnd(orphans)) {
            orphans.forEach(ProcessHandle::destroyForcibly);
            if (!allEnd(orphans)) {
                throw new Failure("Cannot stop the processes left by an earlier run: " + orphans);
            }
        }
    }

    /** A pid alone is not enough: it may belong to another program by now. */
    private static Optional<ProcessHandle> find(JsonNode entry) {
        Instant noted = Instant.ofEpochMilli(entry.path("started").asLong());
        return ProcessHandle.of(entry.path("pid").asLong())
                .filter(ProcessLedger::isRunning)
                .filter(process -> process.info()
                        .startInstant()
                        .filter(start -> Duration.between(start, noted).abs().compareTo(START_TIME_TOLERANCE) <= 0)
                        .isPresent());
    }

    private static boolean allEnd(List<ProcessHandle> processes) {
        return Await.until(GRACE, () -> processes.stream().noneMatch(ProcessLedger::isRunning));
    }

    /** Where nothing reaps orphans, as in many containers, an ended one stays "alive" with no command line. */
    private static boolean isRunning(ProcessHandle process) {
        return process.isAlive() && process.info().commandLine().isPresent();
    }
}
