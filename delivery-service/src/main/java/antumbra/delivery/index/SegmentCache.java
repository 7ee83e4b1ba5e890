package antumbra.delivery.index;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.LeafReader;
import org.jspecify.annotations.Nullable;

/**
 * What has been worked out about each Lucene segment, within an eighth of the heap. A publish makes one small segment
 * and leaves the others as they are, so it costs this cache only what it touched.
 */
public final class SegmentCache {
    /** Something worked out about a segment. */
    public interface Part {
        /** About how much of the heap it takes. */
        long bytes();
    }

    private static final class Parts {
        final Map<Object, Part> byName = new ConcurrentHashMap<>();

        int kilobytes() {
            return (int) (byName.values().stream().mapToLong(Part::bytes).sum() >> 10) + byName.size();
        }
    }

    private static final long MAX_BYTES = Runtime.getRuntime().maxMemory() / 8;
    private static final long MIN_SHARE = 128 << 10;

    private final Cache<IndexReader.CacheKey, Parts> segments = Caffeine.newBuilder()
            .maximumWeight(MAX_BYTES >> 10)
            .weigher((IndexReader.CacheKey key, Parts parts) -> parts.kilobytes())
            .executor(Runnable::run)
            .build();
    private final IndexReader.ClosedListener forget = segments::invalidate;

    SegmentCache() {}

    /**
     * The kept part if it will do, or else a new one. Those who ask for it meanwhile wait.
     *
     * @param name stands for the part's type too
     * @param make may ask for other parts of this segment, but of no other
     */
    public <T extends Part> T get(LeafReader segment, Object name, Predicate<T> willDo, Supplier<T> make) {
        IndexReader.CacheHelper core = segment.getCoreCacheHelper();
        Parts parts = segments.get(core.getKey(), key -> {
            core.addClosedListener(forget);
            return new Parts();
        });
        T kept = kept(parts, name, willDo);
        if (kept != null) {
            return kept;
        }
        synchronized (parts) {
            kept = kept(parts, name, willDo);
            if (kept != null) {
                return kept;
            }
            // The outdated one need not share the heap with its successor.
            parts.byName.remove(name);
            T made = make.get();
            parts.byName.put(name, made);
            segments.put(core.getKey(), parts);
            return made;
        }
    }

    /**
     * The bytes left of a segment's share. Parts that can be done without keep within it, or segments would evict each
     * other in turn. A quarter of the cache is held back for the other parts, and for segments on their way out.
     *
     * @param documents in the whole index
     */
    public long room(LeafReader segment, int documents) {
        Parts parts = segments.getIfPresent(segment.getCoreCacheHelper().getKey());
        long share = MAX_BYTES * 3 / 4 / documents * segment.maxDoc();
        return share + MIN_SHARE - (parts == null ? 0 : (long) parts.kilobytes() << 10);
    }

    @SuppressWarnings("unchecked")
    private static <T extends Part> @Nullable T kept(Parts parts, Object name, Predicate<T> willDo) {
        T part = (T) parts.byName.get(name);
        return part != null && willDo.test(part) ? part : null;
    }
}
