package antumbra.local.system;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;

/** How a short command ended. Its output is read afterwards, so it must fit in a pipe's buffer. */
public record Outcome(boolean succeeded, String output) {

    /** Runs the command to its end. One that is missing or overruns the limit has not succeeded. */
    public static Outcome of(ProcessBuilder command, Duration limit) {
        try {
            Process process = command.redirectErrorStream(true).start();
            process.getOutputStream().close();
            if (!ChildProcess.endsWithin(process, limit)) {
                process.descendants().forEach(ProcessHandle::destroyForcibly);
                process.destroyForcibly();
                return new Outcome(false, "it did not end within " + limit.toSeconds() + " s");
            }
            try (InputStream output = process.getInputStream()) {
                return new Outcome(process.exitValue() == 0, new String(output.readAllBytes(), UTF_8).strip());
            }
        } catch (IOException e) {
            return new Outcome(false, String.valueOf(e.getMessage()));
        }
    }
}
