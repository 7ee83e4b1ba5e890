package antumbra.delivery.media;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jboss.logging.Logger;

/**
 * Files on the replica's own disk, bounded by their size, least lately used out first. Equal requests share one making,
 * and a file stays while anyone holds it. It survives a restart.
 */
final class FileCache {
    private static final Logger LOG = Logger.getLogger(FileCache.class);
    private static final String PARTIAL = ".partial";

    /** What a file counts for at least, which also bounds how many there are. */
    private static final long BLOCK = 16 << 10;

    /**
     * A file that stays until this is closed.
     *
     * @param forget is for a file that turned out to be gone
     */
    record Held(Path file, long size, Runnable release, Runnable forget) implements AutoCloseable {
        /** False once somebody has removed the file or cut it short. It is then let go of, and made anew when asked for. */
        boolean confirm() {
            boolean intact = file.toFile().length() == size && (size > 0 || Files.exists(file));
            if (!intact) {
                forget.run();
                close();
            }
            return intact;
        }

        @Override
        public void close() {
            release.run();
        }
    }

    private static final class Entry {
        final CompletableFuture<Long> size = new CompletableFuture<>();
        long weight;
        int holders;
    }

    private final Path folder;
    private final long maxBytes;
    private final Map<String, Entry> entries = new LinkedHashMap<>(16, 0.75f, true);
    private long bytes;
    private long limit;

    /** A folder that cannot be used is tried again for each new file. */
    FileCache(Path folder, long maxBytes) {
        this.folder = folder;
        this.maxBytes = maxBytes;
        limit = maxBytes;
        try {
            Files.createDirectories(folder);
            takeStock();
        } catch (IOException | UncheckedIOException failure) {
            LOG.warnf("Media goes past the cache until %s can be used: %s", folder, failure);
        }
    }

    private void takeStock() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.sorted(
                            Comparator.comparingLong(path -> path.toFile().lastModified()))
                    .toList()) {
                if (file.toString().endsWith(PARTIAL)) {
                    delete(file);
                } else {
                    long size = Files.size(file);
                    Entry entry = new Entry();
                    entries.put(file.getFileName().toString(), entry);
                    admit(entry, size);
                }
            }
        }
    }

    /**
     * @param key safe as a file name, and never used for other content
     * @param maker begins to write the content to a path, and says when it has
     */
    CompletableFuture<Held> hold(String key, Function<Path, CompletableFuture<?>> maker) {
        Entry entry;
        boolean absent;
        synchronized (this) {
            absent = !entries.containsKey(key);
            entry = entries.computeIfAbsent(key, name -> new Entry());
            entry.holders++;
        }
        if (absent) {
            make(key, entry, maker);
        }
        return entry.size.thenApply(
                size -> new Held(folder.resolve(key), size, () -> release(entry), () -> forget(key, entry)));
    }

    /** For a maker to call first, so that nothing is fetched for a disk that cannot take it. */
    void checkRoomFor(long size) throws CacheUnusable {
        try {
            Files.createDirectories(folder);
        } catch (IOException failure) {
            throw new CacheUnusable(failure);
        }
        if (folder.toFile().getUsableSpace() < Math.max(size, BLOCK)) {
            throw new CacheUnusable("The disk is full.");
        }
    }

    private synchronized void forget(String key, Entry entry) {
        if (entries.remove(key, entry)) {
            bytes -= entry.weight;
        }
    }

    synchronized long bytes() {
        return bytes;
    }

    @SuppressWarnings("FutureReturnValueIgnored")
    private void make(String key, Entry entry, Function<Path, CompletableFuture<?>> maker) {
        Path partial = folder.resolve(UUID.randomUUID() + PARTIAL);
        CompletableFuture.completedFuture(partial)
                .thenCompose(path -> maker.apply(path).thenApply(done -> keep(partial, key)))
                .whenComplete((size, failure) -> {
                    if (failure == null) {
                        admit(entry, size);
                    } else {
                        synchronized (this) {
                            entries.remove(key, entry);
                        }
                        if (Files.exists(partial)) {
                            delete(partial);
                        }
                        fitToDisk();
                        entry.size.completeExceptionally(failure);
                    }
                });
    }

    private long keep(Path partial, String key) {
        try (FileChannel file = FileChannel.open(partial, StandardOpenOption.WRITE)) {
            file.force(false);
            Files.move(partial, folder.resolve(key), StandardCopyOption.ATOMIC_MOVE);
            return file.size();
        } catch (IOException failure) {
            throw new UncheckedIOException(new CacheUnusable(failure));
        }
    }

    private void admit(Entry entry, long size) {
        synchronized (this) {
            entry.weight = Math.max(size, BLOCK);
            bytes += entry.weight;
        }
        fitToDisk();
        entry.size.complete(size);
    }

    /** The index shares the disk, so the cache takes at most half of what the two have left. */
    private void fitToDisk() {
        long usable = folder.toFile().getUsableSpace();
        synchronized (this) {
            limit = Math.min(maxBytes, (usable + bytes) / 2);
            trim();
        }
    }

    private synchronized void release(Entry entry) {
        entry.holders--;
        trim();
    }

    private void trim() {
        for (Iterator<Map.Entry<String, Entry>> oldest = entries.entrySet().iterator();
                bytes > limit && oldest.hasNext(); ) {
            Map.Entry<String, Entry> next = oldest.next();
            if (next.getValue().holders == 0) {
                bytes -= next.getValue().weight;
                delete(folder.resolve(next.getKey()));
                oldest.remove();
            }
        }
    }

    private static void delete(Path file) {
        try {
            Files.deleteIfExists(file);
        } catch (IOException failure) {
            LOG.warnf("Could not delete %s: %s", file, failure);
        }
    }
}
