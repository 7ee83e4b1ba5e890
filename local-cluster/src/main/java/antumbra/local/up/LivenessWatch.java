package antumbra.local.up;

import antumbra.local.system.ChildProcess;
import java.time.Duration;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Ends a node that fails liveness, so that its supervisor starts it again. It counts probes, so a sleep costs none. */
final class LivenessWatch {
    /** What one probe found. */
    enum Pulse {
        UP,
        DOWN,
        SILENT
    }

    static final Duration INTERVAL = Duration.ofSeconds(2);

    /** With the probe's own limit, over a minute for a node that is frozen. */
    private static final int MAX_SILENT = 15;

    /** Ten minutes, for one that has not opened its port yet. */
    private static final int MAX_SILENT_AT_START = 300;

    private final Supervisor supervisor;
    private final Supplier<Pulse> probe;
    private @Nullable ChildProcess watched;
    private int silencesLeft;

    LivenessWatch(Supervisor supervisor, Supplier<Pulse> probe) {
        this.supervisor = supervisor;
        this.probe = probe;
    }

    void start(String name, Duration interval) {
        Thread thread = new Thread(
                () -> {
                    while (!supervisor.stopsWithin(interval.toMillis())) {
                        look();
                    }
                },
                "liveness-" + name);
        thread.setDaemon(true);
        thread.start();
    }

    private void look() {
        ChildProcess process = supervisor.current();
        if (process == null || !process.handle().isAlive()) {
            return;
        }
        if (!process.equals(watched)) {
            watched = process;
            silencesLeft = MAX_SILENT_AT_START;
        }
        Pulse pulse = probe.get();
        if (pulse == Pulse.UP) {
            silencesLeft = MAX_SILENT;
        } else if (pulse == Pulse.DOWN) {
            supervisor.end(process, "has stopped making progress");
        } else if (--silencesLeft == 0) {
            supervisor.end(process, "does not answer");
        }
    }
}
