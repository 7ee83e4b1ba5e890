package antumbra.local.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A log file of bounded size: when full it becomes {@code NAME.1}, which replaces the one before. */
public final class Log {

    private static final long DEFAULT_LIMIT = 10L << 20;
    private static final int TAIL_BYTES = 16 << 10;
    private static final int TAIL_LINES = 40;

    private final Path file;
    private final long limit;
    private boolean failing;

    public Log(Path file) {
        this(file, DEFAULT_LIMIT);
    }

    Log(Path file, long limit) {
        this.file = file.toAbsolutePath();
        this.limit = limit;
    }

    public Path file() {
        return file;
    }

    /** Reads to the end even when the disk is full: a process whose output nobody reads would block. */
    void copyFrom(InputStream output) {
        byte[] buffer = new byte[8192];
        try (output) {
            for (int length = output.read(buffer); length >= 0; length = output.read(buffer)) {
                append(buffer, length);
            }
        } catch (IOException e) {
            byte[] note = ("The rest of the output was lost: " + e.getMessage() + "\n").getBytes(UTF_8);
            append(note, note.length);
        }
    }

    /** Opens the file each time, so that a log which someone deletes comes back. */
    private synchronized void append(byte[] bytes, int length) {
        try {
            if (!Files.exists(file)) {
                Files.createDirectories(file.getParent());
            } else if (Files.size(file) + length > limit) {
                Files.move(file, file.resolveSibling(file.getFileName() + ".1"), REPLACE_EXISTING);
            }
            try (OutputStream out = Files.newOutputStream(file, CREATE, APPEND)) {
                out.write(bytes, 0, length);
            }
            failing = false;
        } catch (IOException e) {
            if (!failing) {
                System.err.println("antumbra: " + new Failure("Cannot write " + file, e).getMessage());
            }
            failing = true;
        }
    }

    /** The last lines under a heading that names the file, to end an error message with. */
    public synchronized String tail() {
        try (RandomAccessFile log = new RandomAccessFile(file.toFile(), "r")) {
            byte[] bytes = new byte[(int) Math.min(log.length(), TAIL_BYTES)];
            log.seek(log.length() - bytes.length);
            log.readFully(bytes);
            List<String> lines = new String(bytes, UTF_8).lines().toList();
            List<String> last = lines.subList(Math.max(0, lines.size() - TAIL_LINES), lines.size());
            return "The end of " + file + ":\n  " + String.join("\n  ", last);
        } catch (IOException e) {
            return "Nothing can be read from " + file + ".";
        }
    }
}
