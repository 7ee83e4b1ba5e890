package antumbra.local.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** File operations that the JDK leaves to its callers. */
public final class Disk {

    private Disk() {}

    /** Replaces a file atomically and durably. At no moment can anyone but the owner read the text. */
    public static void writePrivately(Path file, String text) {
        Path draft = file.resolveSibling(file.getFileName() + ".tmp");
        try {
            Files.deleteIfExists(draft);
            Files.createFile(draft, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
            try (FileOutputStream out = new FileOutputStream(draft.toFile())) {
                out.write(text.getBytes(UTF_8));
                out.getFD().sync();
            }
            rename(draft, file);
        } catch (IOException e) {
            throw new Failure("Cannot write " + file, e);
        }
    }

    /** Renames atomically, and makes the new name survive a power cut. */
    public static void rename(Path from, Path to) throws IOException {
        Files.move(from, to, ATOMIC_MOVE);
        try (FileChannel folder = FileChannel.open(to.toAbsolutePath().getParent())) {
            folder.force(true);
        }
    }

    /** Deletes a file, or a folder with all it holds, if it exists. */
    public static void delete(Path root) {
        try {
            if (Files.exists(root, NOFOLLOW_LINKS)) {
                for (Path path : deepestFirst(root)) {
                    Files.deleteIfExists(path);
                }
            }
        } catch (IOException e) {
            throw new Failure("Cannot delete " + root, e);
        }
    }

    /** Everything under the root, then the root itself. Links are not followed. */
    public static List<Path> deepestFirst(Path root) throws IOException {
        try (Stream<Path> paths = Files.walk(root)) {
            return paths.sorted(Comparator.reverseOrder()).toList();
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }
}
