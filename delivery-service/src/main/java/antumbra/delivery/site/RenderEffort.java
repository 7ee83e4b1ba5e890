package antumbra.delivery.site;

import antumbra.feeds.FeedPending;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a heavy answer off the threads that ordinary ones need. A rendering that proves heavy is dropped, as one that
 * waits for a feed is, and begun again where few run at once. So the heap holds however many are asked for.
 */
public final class RenderEffort {
    private static final int HEAVY_ITEM_BYTES = 512 << 10;
    private static final int HEAVY_READ_BYTES = 16 << 20;

    private boolean heavy;
    private boolean outgrown;
    private long read;
    private @Nullable Runnable waitForTurn;

    /** Starts a rendering, and returns whether it belongs on the heavy pool. */
    public boolean begin(boolean knownAsHeavy) {
        heavy |= outgrown || knownAsHeavy;
        outgrown = false;
        read = 0;
        return heavy;
    }

    /** For work that cannot be begun again: it takes its turn among the heavy ones, and goes on. */
    public void goOnWhenHeavy(Runnable waitForTurn) {
        this.waitForTurn = waitForTurn;
    }

    /** Ends the rendering unless it runs on the heavy pool. */
    public void provesHeavy() {
        if (heavy) {
            return;
        }
        if (waitForTurn == null) {
            outgrown = true;
            throw new FeedPending();
        }
        waitForTurn.run();
        heavy = true;
    }

    /** Call it before reading an item's body. */
    void read(int bytes) {
        read += bytes;
        if (bytes > HEAVY_ITEM_BYTES || read > HEAVY_READ_BYTES) {
            provesHeavy();
        }
    }

    public boolean isOutgrown() {
        return outgrown;
    }
}
