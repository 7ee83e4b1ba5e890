package antumbra.local.up;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import antumbra.local.system.ChildProcess;
import antumbra.local.system.Json;
import antumbra.local.system.Log;
import antumbra.local.system.Signal;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Shell commands play the nodes. */
@Timeout(60)
class SupervisionTest {

    private static final String IDLE = "exec sleep 120";

    private final PrintWriter silence = new PrintWriter(Writer.nullWriter());
    private final Console console = new Console(silence, silence);

    @TempDir
    Path data;

    private Path ledger;
    private ClusterFile clusterFile;
    private Processes processes;
    private Log log;

    @BeforeEach
    void prepare() {
        ledger = data.resolve("processes.json");
        clusterFile = new ClusterFile(data.resolve("cluster.json"), new Layout(8080, 1), new Secrets("p", "t"));
        processes = new Processes(new ProcessLedger(ledger), clusterFile, console);
        log = new Log(data.resolve("node.log"));
    }

    @AfterEach
    void stop() {
        processes.stop();
    }

    @Test
    void restartsANodeThatDiesAndPublishesItsNewPid() throws IOException {
        processes.start("backoffice", log, () -> shell(IDLE));
        clusterFile.publish();
        ProcessHandle first = published().orElseThrow();

        first.destroyForcibly();

        await().until(() -> published().filter(now -> !now.equals(first)).isPresent());
        assertThat(Files.getPosixFilePermissions(data.resolve("cluster.json")))
                .isEqualTo(PosixFilePermissions.fromString("rw-------"));
    }

    @Test
    void restartsANodeThatFailsLivenessOrFallsSilentButNotOneThatIsStillStarting() {
        AtomicInteger launches = new AtomicInteger();
        AtomicInteger probesOfFirst = new AtomicInteger();
        AtomicInteger probesOfSecond = new AtomicInteger();
        processes.start("backoffice", log, () -> {
            launches.incrementAndGet();
            return shell(IDLE);
        });

        processes.restartWhenNotLive(
                "backoffice",
                () -> switch (launches.get()) {
                    case 1 ->
                        probesOfFirst.incrementAndGet() < 50 ? LivenessWatch.Pulse.SILENT : LivenessWatch.Pulse.DOWN;
                    case 2 ->
                        probesOfSecond.incrementAndGet() < 5 ? LivenessWatch.Pulse.UP : LivenessWatch.Pulse.SILENT;
                    default -> LivenessWatch.Pulse.UP;
                },
                Duration.ofMillis(1));

        await().until(() -> launches.get() == 3);
        assertThat(probesOfFirst).hasValue(50);
        assertThat(probesOfSecond).hasValue(4 + 15);
    }

    @Test
    void aNodeThatKeepsFailingEndsTheStartWithItsLog() {
        processes.start("backoffice", log, () -> shell(IDLE));
        processes.start("delivery-1", log, () -> shell("echo no such setting; exit 3"));

        assertThatThrownBy(() -> processes.awaitReady("backoffice", () -> false))
                .hasMessageStartingWith("delivery-1 keeps ending, last with code 3")
                .hasMessageEndingWith("no such setting");
    }

    @Test
    void stopsTheNodesBeforeTheDatabase() {
        String script = "trap 'sleep %s; echo %s; exit' TERM; echo up; while :; do sleep 0.05; done";
        processes.start(Processes.DATABASE, log, () -> shell(script.formatted("0", "database")));
        processes.start("backoffice", log, () -> shell(script.formatted("0.3", "node")));
        await().until(() -> log.tail().endsWith("up\n  up"));

        processes.stop();

        assertThat(log.file()).hasContent("up\nup\nnode\ndatabase");
        assertThat(ledger).doesNotExist();
    }

    @Test
    void stopsOrphansButNotAStrangerWithTheSamePid() {
        ChildProcess orphan = shell(IDLE);
        ChildProcess stranger = shell(IDLE);
        try {
            ProcessLedger killedRun = new ProcessLedger(ledger);
            killedRun.note("orphan", orphan);
            killedRun.note("stranger", stranger);
            JsonNode noted = Json.read(ledger);
            ((ObjectNode) noted.at("/processes/stranger")).put("started", 1000);
            Json.write(ledger, noted);

            new ProcessLedger(ledger).stopOrphans(console);

            assertThat(orphan.awaitExit()).isEqualTo(128 + 15);
            assertThat(stranger.handle().isAlive()).isTrue();
        } finally {
            orphan.handle().destroy();
            stranger.handle().destroy();
        }
    }

    private ChildProcess shell(String script) {
        return ChildProcess.start(new ProcessBuilder("/bin/sh", "-c", script), Signal.TERM, log);
    }

    private Optional<ProcessHandle> published() {
        return ProcessHandle.of(
                Json.read(data.resolve("cluster.json")).at("/nodes/0/pid").asLong());
    }
}
