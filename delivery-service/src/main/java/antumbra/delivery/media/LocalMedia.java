package antumbra.delivery.media;

import static java.nio.charset.StandardCharsets.UTF_8;

import antumbra.cluster.ThisNode;
import antumbra.delivery.images.ImageCommands;
import antumbra.delivery.images.Resizer;
import antumbra.delivery.replica.Replica;
import antumbra.files.FileSource;
import antumbra.media.MediaFile;
import antumbra.store.media.MediaFileManager;
import antumbra.store.media.MediaSettings;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import jakarta.inject.Singleton;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;

/** Gives media files and their resized forms: as local copies, where only a miss reaches the store, or in memory. */
@Singleton
final class LocalMedia {
    private static final int STORE_THREADS = 16;
    private static final int RESIZE_THREADS = Math.max(1, Runtime.getRuntime().availableProcessors() / 2);
    private static final long MAX_COPY = 32 << 20;

    private final MediaFileManager files;
    private final FileCache cache;
    private final Resizer resizer;
    private final long maxCopy;
    private final Workers store = new Workers("media-store", STORE_THREADS);
    private final Workers resizing = new Workers("resize", RESIZE_THREADS);
    /** Resizes wait here before they fetch their originals, so that only a few hold room in the cache. */
    private final Workers ordering = new Workers("resize-order", 4 * RESIZE_THREADS);

    private final MediaMemory room = new MediaMemory(Runtime.getRuntime().maxMemory() / 8);
    private final Counter resizes;

    /** @param replica named so that the data directory is locked before the cache in it is opened */
    @SuppressWarnings("UnusedVariable")
    LocalMedia(MediaFileManager files, MediaSettings settings, ThisNode node, Replica replica, MeterRegistry registry) {
        this.files = files;
        cache = new FileCache(
                node.dataDirectory().resolve("media-cache"),
                settings.cacheSize().asLongValue());
        maxCopy = Math.min(MAX_COPY, settings.cacheSize().asLongValue() / 8);
        resizer = new Resizer(settings.maxMegapixels(), Runtime.getRuntime().maxMemory() / 3);
        resizes = registry.counter("antumbra.media.resizes");
        Gauge.builder("antumbra.media.cache.bytes", cache::bytes).register(registry);
    }

    /** Names the result: equal commands on equal bytes have one key. */
    static String key(MediaFile file, ImageCommands commands) {
        return file.sha256() + "-" + UUID.nameUUIDFromBytes((Resizer.VERSION + commands.toString()).getBytes(UTF_8));
    }

    /** A larger file is streamed from the store each time. */
    boolean keepsCopyOf(MediaFile file) {
        return file.bytes() <= maxCopy;
    }

    CompletableFuture<FileCache.Held> original(MediaFile file) {
        return cache.hold(
                file.sha256(),
                copy -> store.submit(() -> {
                    cache.checkRoomFor(file.bytes());
                    fetch(file, copy);
                    return copy;
                }));
    }

    CompletableFuture<FileCache.Held> resized(MediaFile file, ImageCommands commands) {
        return cache.hold(
                key(file, commands),
                result -> ordering.submit(() -> {
                    cache.checkRoomFor(0);
                    FileCache.Held known = original(file).join();
                    try (FileCache.Held original =
                            known.confirm() ? known : original(file).join()) {
                        return resizing.submit(() -> {
                                    resizes.increment();
                                    try {
                                        resizer.resize(file, original.file(), commands, result);
                                    } catch (IOException failure) {
                                        throw new CacheUnusable(failure);
                                    }
                                    return result;
                                })
                                .join();
                    }
                }));
    }

    /** Straight from the store. */
    CompletableFuture<Part> read(MediaFile file, long offset, int length) {
        return inRoom(length, store, () -> ByteBuffer.wrap(bytes(file, offset, length)));
    }

    /** Straight from the store, and without the cache's disk. */
    CompletableFuture<Part> resizedInMemory(MediaFile file, ImageCommands commands) {
        long most = Math.min(Resizer.mostBytes(file, commands), Math.min(room.size() / 4, MAX_COPY));
        // The result is held twice for a moment.
        long needed = file.bytes() + 2 * most;
        if (needed > Math.min(room.size(), Integer.MAX_VALUE)) {
            return CompletableFuture.failedFuture(new CacheUnusable("The image is too large to be resized in memory."));
        }
        return inRoom(needed, ordering, () -> {
            byte[] original =
                    store.submit(() -> bytes(file, 0, (int) file.bytes())).join();
            verify(file, FileSource.of(original).sha256());
            return resizing.submit(() -> {
                        resizes.increment();
                        ByteBuffer result = ByteBuffer.allocate((int) most);
                        try {
                            resizer.resize(file, original, commands, result);
                        } catch (IOException failure) {
                            throw new CacheUnusable(failure);
                        }
                        return ByteBuffer.wrap(Arrays.copyOf(result.array(), result.position()));
                    })
                    .join();
        });
    }

    private CompletableFuture<Part> inRoom(long needed, Workers workers, Callable<ByteBuffer> work) {
        return room.take(needed)
                .thenCompose(share -> workers.submit(work)
                        .whenComplete((bytes, failure) -> share.shrinkTo(failure == null ? bytes.capacity() : 0))
                        .thenApply(bytes -> new Part(bytes, share)));
    }

    private byte[] bytes(MediaFile file, long offset, int length) throws IOException {
        byte[] bytes = new byte[length];
        try (InputStream content = files.open(file, offset, length)) {
            if (content.readNBytes(bytes, 0, length) < length) {
                throw new EOFException("The stored file is shorter than it should be.");
            }
        }
        return bytes;
    }

    private void fetch(MediaFile file, Path copy) throws IOException {
        boolean storeAtFault = false;
        try (OutputStream out = Files.newOutputStream(copy)) {
            storeAtFault = true;
            try (InputStream content = files.source(file).open()) {
                byte[] buffer = new byte[1 << 16];
                for (int read = content.read(buffer); read >= 0; read = content.read(buffer)) {
                    storeAtFault = false;
                    out.write(buffer, 0, read);
                    storeAtFault = true;
                }
            }
            storeAtFault = false;
        } catch (IOException failure) {
            throw storeAtFault ? failure : new CacheUnusable(failure);
        }
        verify(file, FileSource.of(copy).sha256());
    }

    private static void verify(MediaFile file, String sha256) throws IOException {
        if (!sha256.equals(file.sha256())) {
            throw new IOException("The store holds other bytes under " + file.key() + " than were uploaded.");
        }
    }
}
