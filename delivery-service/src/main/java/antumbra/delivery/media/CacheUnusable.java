package antumbra.delivery.media;

import java.io.IOException;

/** The replica's own disk cannot take a file. The store is not at fault, so the file can go past the cache. */
final class CacheUnusable extends IOException {
    private static final long serialVersionUID = 1;

    CacheUnusable(String message) {
        super(message);
    }

    CacheUnusable(IOException cause) {
        super(cause);
    }

    static boolean caused(Throwable failure) {
        return failure instanceof CacheUnusable || (failure.getCause() != null && caused(failure.getCause()));
    }
}
