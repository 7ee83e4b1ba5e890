package antumbra.local.up;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import antumbra.local.system.Failure;
import antumbra.local.system.Log;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;

/** The cluster's folder, held by one {@code up} at a time. The system frees the lock however its holder ends. */
final class DataDirectory implements AutoCloseable {

    private final Path root;
    private final FileChannel lock;

    private DataDirectory(Path root, FileChannel lock) {
        this.root = root;
        this.lock = lock;
    }

    static DataDirectory lock(Path path) {
        try {
            Path root = (Files.isDirectory(path) ? path : Files.createDirectories(path)).toRealPath();
            FileChannel lock = FileChannel.open(root.resolve("up.lock"), CREATE, WRITE);
            if (lock.tryLock() == null) {
                lock.close();
                throw new Failure("Another `antumbra up` is already running in " + root
                        + ". Stop it, or choose another --data and --port.");
            }
            return new DataDirectory(root, lock);
        } catch (IOException e) {
            throw new Failure("Cannot use " + path + " as the data folder", e);
        }
    }

    Path root() {
        return root;
    }

    Path clusterFile() {
        return root.resolve("cluster.json");
    }

    Path secretsFile() {
        return root.resolve("secrets.json");
    }

    Path processesFile() {
        return root.resolve("processes.json");
    }

    Path sampleMarker() {
        return root.resolve("sample-site.settled");
    }

    Path database() {
        return root.resolve("database");
    }

    Path folderOf(Node node) {
        return root.resolve("nodes").resolve(node.name());
    }

    Path logs() {
        return root.resolve("logs");
    }

    Log log(String name) {
        return new Log(logs().resolve(name + ".log"));
    }

    @Override
    public void close() {
        try {
            lock.close();
        } catch (IOException e) {
            throw new Failure("Cannot unlock " + root, e);
        }
    }
}
