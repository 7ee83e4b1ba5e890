package antumbra.delivery.media;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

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
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;

/** Gives local copies of media files and of their resized forms. Only a miss reaches the store. */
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

    private final Counter resizes;

    /** @param replica named so that the data directory is locked before the cache in it is opened */
    @SuppressWarnings("UnusedVariable")
    LocalMedia(MediaFileManager files, MediaSettings settings, ThisNode node, Replica replica, MeterRegistry registry)
            throws IOException {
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
                    try (InputStream content = files.source(file).open()) {
                        Files.createDirectories(requireNonNull(copy.getParent()));
                        Files.copy(content, copy);
                    }
                    if (!FileSource.of(copy).sha256().equals(file.sha256())) {
                        throw new IOException(
                                "The store holds other bytes under " + file.key() + " than were uploaded.");
                    }
                    return copy;
                }));
    }

    CompletableFuture<FileCache.Held> resized(MediaFile file, ImageCommands commands) {
        return cache.hold(
                key(file, commands),
                result -> ordering.submit(() -> {
                    try (FileCache.Held original = original(file).join()) {
                        if (!Files.exists(original.file())) {
                            forget(original);
                            throw new NoSuchFileException(original.file().toString());
                        }
                        return resizing.submit(() -> {
                                    resizes.increment();
                                    resizer.resize(file, original.file(), commands, result);
                                    return result;
                                })
                                .join();
                    }
                }));
    }

    void forget(FileCache.Held gone) {
        gone.forget().run();
    }

    CompletableFuture<InputStream> open(MediaFile file, ByteRange range) {
        return store.submit(() -> files.open(file, range.start(), range.length()));
    }

    CompletableFuture<byte[]> read(InputStream content, int bytes) {
        return store.submit(() -> content.readNBytes(bytes));
    }
}
