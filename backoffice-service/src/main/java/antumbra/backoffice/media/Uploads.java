package antumbra.backoffice.media;

import static java.util.Objects.requireNonNullElse;

import antumbra.backoffice.access.CallersStore;
import antumbra.backoffice.http.Spool;
import antumbra.cluster.ThisNode;
import antumbra.files.FileSource;
import antumbra.media.MediaFile;
import antumbra.model.Rejection;
import antumbra.store.Action;
import antumbra.store.Committed;
import antumbra.store.media.MediaFileManager;
import antumbra.store.media.MediaSettings;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.HttpHeaders;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Semaphore;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Takes uploaded files into the library: first into the store, and only then into an item. */
@Singleton
final class Uploads {
    /** Each one holds a request thread, and a temporary file as large as itself. */
    private static final int MAX_UNDER_WAY = 32;

    private final Semaphore places = new Semaphore(MAX_UNDER_WAY);
    private final MediaFileManager files;
    private final MediaSettings settings;
    private final CallersStore store;
    private final Path folder;

    Uploads(MediaFileManager files, MediaSettings settings, CallersStore store, ThisNode node) {
        this.files = files;
        this.settings = settings;
        this.store = store;
        folder = node.temporaryDirectory();
    }

    /** @param action gives the stored file to an item */
    Committed<Long> take(
            @Nullable InputStream body, HttpHeaders headers, String path, Function<MediaFile, Action<Long>> action)
            throws IOException {
        if (requireNonNullElse(headers.getHeaderString("Content-Type"), "")
                .toLowerCase(Locale.ROOT)
                .startsWith("multipart/")) {
            throw Rejection.invalid("Content-Type", "send the file's bytes as the body, not as a form.");
        }
        if (!places.tryAcquire()) {
            throw new jakarta.ws.rs.ServiceUnavailableException(MAX_UNDER_WAY + " uploads are under way; try again.");
        }
        try (Spool spool = Spool.receive(
                body,
                headers.getHeaderString("Content-Length"),
                settings.maxUpload().asLongValue(),
                folder)) {
            MediaFile stored = files.store(checked(files.inspect(path, spool.file())), FileSource.of(spool.file()));
            try {
                return store.perform(action.apply(stored));
            } catch (RuntimeException refused) {
                files.giveUp(List.of(stored));
                throw refused;
            }
        } finally {
            places.release();
        }
    }

    private MediaFile checked(MediaFile file) {
        if (file.bytes() == 0) {
            throw Rejection.invalid("body", "the file is empty.");
        }
        if (file.picture() != null && file.picture().pixels() > settings.maxMegapixels() * 1_000_000L) {
            throw new Rejection(
                    Rejection.Reason.TOO_LARGE,
                    "body",
                    "an image can have at most " + settings.maxMegapixels() + " megapixels.");
        }
        return file;
    }
}
