package antumbra.delivery.index;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.stream.Stream;
import org.apache.lucene.util.IOUtils;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * The folder that holds a replica's generations of the index. The file {@code current} names the live one, and is
 * replaced atomically, so a replica killed during a rebuild starts from the old generation or the new, never a mix.
 */
public final class IndexFolder implements Closeable {
    private static final Logger LOG = Logger.getLogger(IndexFolder.class);
    private static final String GENERATION = "generation-";

    private final Path root;
    private final FileChannel lock;

    /** @throws IOException if another process uses the folder; nothing in it has been touched */
    public IndexFolder(Path root) throws IOException {
        this.root = Files.createDirectories(root);
        lock = FileChannel.open(root.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        if (lock.tryLock() == null) {
            lock.close();
            throw new IOException("The index folder " + root
                    + " is in use by another process. Give each replica its own antumbra.data-directory.");
        }
    }

    /** The live generation's folder, or null if there has never been one. */
    public @Nullable Path current() throws IOException {
        Path pointer = root.resolve("current");
        if (!Files.exists(pointer)) {
            return null;
        }
        String name = new String(Files.readAllBytes(pointer), UTF_8);
        if (!name.matches(GENERATION + "\\d+") || !Files.isDirectory(root.resolve(name))) {
            throw new DamagedIndex("the file " + pointer + " names no index", null);
        }
        return root.resolve(name);
    }

    public Path newGeneration() throws IOException {
        return Files.createTempDirectory(Files.createDirectories(root), GENERATION);
    }

    public void makeCurrent(Path generation) throws IOException {
        Path next = root.resolve("current.next");
        Files.writeString(next, generation.getFileName().toString());
        IOUtils.fsync(next, false);
        Files.move(next, root.resolve("current"), StandardCopyOption.ATOMIC_MOVE);
        IOUtils.fsync(root, true);
    }

    /** Deletes every generation but one. Call it only while no rebuild runs. */
    public void deleteAllBut(@Nullable Path kept) {
        try (Stream<Path> entries = Files.list(root)) {
            entries.filter(entry -> entry.getFileName().toString().startsWith(GENERATION) && !entry.equals(kept))
                    .forEach(IndexFolder::delete);
        } catch (IOException failure) {
            LOG.warnf("Could not clear old indexes from %s: %s", root, failure);
        }
    }

    public static void delete(Path generation) {
        try {
            IOUtils.rm(generation);
        } catch (IOException failure) {
            LOG.warnf("Could not delete %s: %s", generation, failure);
        }
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }
}
