package antumbra.delivery.http;

import antumbra.node.Watchdog;
import antumbra.queue.Daemons;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.concurrent.Executor;

/** The threads that render: several for ordinary answers, and for heavy ones as few as the heap can bear. */
@Singleton
final class RenderPools {
    static final int MAX_QUEUED = 2000;
    private static final int MAX_HEAVY_QUEUED = 200;
    private static final long HEAP_FOR_A_HEAVY_ANSWER = 512L << 20;
    private static final long HEAP_FOR_AN_ORDINARY_ANSWER = 48L << 20;
    /** Enough for templates that are nested as deep as they may be. */
    private static final long STACK_BYTES = 8L << 20;
    /** Its limit is in processor time, of which a busy node gives it only a share. */
    private static final Duration LONGEST_HEAVY_ANSWER = Duration.ofMinutes(2);

    private final Executor ordinary;
    private final Executor heavy;
    /** Otherwise each query string for a page that runs away would hold an ordinary thread before it is moved. */
    private final Cache<String, Boolean> heavyPages = Caffeine.newBuilder()
            .maximumSize(1000)
            .expireAfterWrite(Duration.ofMinutes(1))
            .executor(Runnable::run)
            .build();

    RenderPools(Watchdog watchdog) {
        int cores = Runtime.getRuntime().availableProcessors();
        long heap = Runtime.getRuntime().maxMemory();
        ordinary = pool(
                watchdog,
                "render",
                Math.max(4, Math.min(2L * cores, heap / HEAP_FOR_AN_ORDINARY_ANSWER)),
                MAX_QUEUED,
                Duration.ZERO);
        heavy = pool(
                watchdog,
                "render-heavy",
                Math.max(1, Math.min(cores, heap / HEAP_FOR_A_HEAVY_ANSWER)),
                MAX_HEAVY_QUEUED,
                LONGEST_HEAVY_ANSWER);
    }

    private static Executor pool(Watchdog watchdog, String name, long threads, int maxQueued, Duration allowance) {
        return watchdog.pool(name, Daemons.pool(name, (int) threads, maxQueued, STACK_BYTES), (int) threads, allowance);
    }

    /** @throws java.util.concurrent.RejectedExecutionException if too much is waiting */
    void run(boolean isHeavy, Runnable work) {
        (isHeavy ? heavy : ordinary).execute(work);
    }

    void noteAsHeavy(SiteRequest request) {
        // In the API it is the query that makes an answer heavy.
        if (!Endpoint.isApi(path(request))) {
            heavyPages.put(request.host() + path(request), true);
        }
    }

    boolean isKnownAsHeavy(SiteRequest request) {
        return heavyPages.estimatedSize() > 0 && heavyPages.getIfPresent(request.host() + path(request)) != null;
    }

    private static String path(SiteRequest request) {
        return request.uri().split("\\?", 2)[0];
    }
}
