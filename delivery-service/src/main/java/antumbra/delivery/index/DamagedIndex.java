package antumbra.delivery.index;

import org.jspecify.annotations.Nullable;

/** The local files do not hold what they should. The remedy is a rebuild. */
public final class DamagedIndex extends RuntimeException {
    private static final long serialVersionUID = 1;

    public DamagedIndex(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
