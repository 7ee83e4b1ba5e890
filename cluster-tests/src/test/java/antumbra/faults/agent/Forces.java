package antumbra.faults.agent;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.stream.Collectors;

/** Notes how much of each file has been forced to disk. A note comes after the force, and before its caller goes on. */
public final class Forces {
    private static final Map<FileChannel, Path> PATHS = Collections.synchronizedMap(new WeakHashMap<>());
    private static volatile Path notes;

    private Forces() {}

    static void noteIn(Path file) {
        notes = file;
    }

    /** Stands in for {@link FileChannel#open(Path, OpenOption...)}. */
    public static FileChannel open(Path file, OpenOption... options) throws IOException {
        FileChannel channel = FileChannel.open(file, options);
        PATHS.put(channel, file);
        return channel;
    }

    /** Stands in for {@link FileChannel#force}. */
    public static void force(FileChannel channel, boolean metadata) throws IOException {
        long length = channel.size();
        channel.force(metadata);
        Path file = PATHS.get(channel);
        if (file != null && Files.isRegularFile(file)) {
            note(notes, file, length);
        }
    }

    /** Stands in for {@link Files#write(Path, byte[], OpenOption...)}. */
    public static Path write(Path file, byte[] bytes, OpenOption... options) throws IOException {
        Files.write(file, bytes, options);
        note(notes, file, List.of(options).contains(StandardOpenOption.SYNC) ? Files.size(file) : 0);
        return file;
    }

    public static void note(Path notes, Path file, long length) throws IOException {
        // Not through a channel, which an interrupt would close.
        try (OutputStream out = new FileOutputStream(notes.toFile(), true)) {
            out.write((key(file) + " " + length + "\n").getBytes(UTF_8));
        }
    }

    /** The last forced length, by {@link #key}. */
    public static Map<String, Long> read(Path notes) throws IOException {
        return Files.readAllLines(notes).stream()
                .map(line -> line.split(" "))
                .collect(Collectors.toMap(note -> note[0], note -> Long.valueOf(note[1]), (earlier, later) -> later));
    }

    /** It outlasts a rename. A new file that gets a deleted one's key can only lose less than it might. */
    public static String key(Path file) throws IOException {
        return Files.getAttribute(file, "unix:ino").toString();
    }
}
