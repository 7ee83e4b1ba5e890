package antumbra.local.system;

import java.time.Duration;
import java.util.List;

/** The signals that end a process. Java itself can send only TERM and KILL, so the shell sends these. */
public enum Signal {
    TERM,
    INT,
    QUIT;

    /** Does nothing to a process that has ended. */
    public void send(ProcessHandle process) {
        if (this == TERM) {
            process.destroy();
        } else if (process.isAlive()) {
            Outcome.of(
                    new ProcessBuilder(List.of("/bin/sh", "-c", "kill -s " + name() + " " + process.pid())),
                    Duration.ofSeconds(10));
        }
    }
}
