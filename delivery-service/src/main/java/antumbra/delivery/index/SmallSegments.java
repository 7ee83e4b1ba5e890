package antumbra.delivery.index;

import java.io.IOException;
import java.nio.file.Path;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.MMapDirectory;
import org.apache.lucene.store.NRTCachingDirectory;

/** Each publish makes a tiny segment. Keeping those in memory until a commit is most of a refresh's cost saved. */
final class SmallSegments extends NRTCachingDirectory {
    private static final int SMALL_MB = 1;
    private static final int ALL_MB = 32;

    private long added;

    /** Lucene opens a segment's stored fields before it knows their size, and would put them on disk for that. */
    private volatile boolean nextIsSmall;

    SmallSegments(Path folder) throws IOException {
        super(new MMapDirectory(folder), SMALL_MB, ALL_MB);
    }

    /** Call it before adding an item. True if the segment was begun in memory and must be flushed first. */
    boolean outgrownBy(int bytes) {
        boolean wasSmall = nextIsSmall;
        nextIsSmall = (added == 0 || wasSmall) && added + bytes <= SMALL_MB << 20;
        added += bytes;
        return wasSmall && !nextIsSmall;
    }

    /** All that was added has been flushed. */
    void flushed() {
        added = 0;
        nextIsSmall = false;
    }

    @Override
    protected boolean doCacheWrite(String name, IOContext context) {
        return context.mergeInfo == null && context.flushInfo == null
                ? nextIsSmall && ramBytesUsed() < ALL_MB << 20
                : super.doCacheWrite(name, context);
    }
}
