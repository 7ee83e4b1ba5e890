package antumbra.delivery.http;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/** The threads that render: several for ordinary answers, and for heavy ones as few as the heap can bear. */
@Singleton
final class Lanes {
    static final int MAX_QUEUED = 2000;
    private static final int MAX_HEAVY_QUEUED = 200;
    private static final long HEAP_FOR_A_HEAVY_ANSWER = 512L << 20;
    private static final long HEAP_FOR_AN_ORDINARY_ANSWER = 48L << 20;
    /** Enough for templates that are nested as deep as they may be. */
    private static final long STACK_BYTES = 8L << 20;

    private final ExecutorService ordinary;
    private final ExecutorService heavy;
    /** Otherwise each query string for a page that runs away would hold an ordinary thread before it is moved. */
    private final Cache<String, Boolean> heavyPages = Caffeine.newBuilder()
            .maximumSize(1000)
            .expireAfterWrite(Duration.ofMinutes(1))
            .executor(Runnable::run)
            .build();

    Lanes() {
        int cores = Runtime.getRuntime().availableProcessors();
        long heap = Runtime.getRuntime().maxMemory();
        ordinary = pool("render", Math.max(4, Math.min(2L * cores, heap / HEAP_FOR_AN_ORDINARY_ANSWER)), MAX_QUEUED);
        heavy = pool("render-heavy", Math.max(1, Math.min(cores, heap / HEAP_FOR_A_HEAVY_ANSWER)), MAX_HEAVY_QUEUED);
    }

    private static ExecutorService pool(String name, long threads, int maxQueued) {
        ThreadPoolExecutor pool = new ThreadPoolExecutor(
                (int) threads, (int) threads, 1, TimeUnit.MINUTES, new LinkedBlockingQueue<>(maxQueued), work -> {
                    Thread thread = new Thread(null, work, name, STACK_BYTES);
                    thread.setDaemon(true);
                    return thread;
                });
        pool.allowCoreThreadTimeOut(true);
        return pool;
    }

    /** @throws java.util.concurrent.RejectedExecutionException if too much is waiting */
    void run(boolean isHeavy, Runnable work) {
        (isHeavy ? heavy : ordinary).execute(work);
    }

    void noteAsHeavy(Question question) {
        // In the API it is the query that makes an answer heavy.
        if (!Endpoint.isApi(path(question))) {
            heavyPages.put(question.host() + path(question), true);
        }
    }

    boolean isKnownAsHeavy(Question question) {
        return heavyPages.estimatedSize() > 0 && heavyPages.getIfPresent(question.host() + path(question)) != null;
    }

    private static String path(Question question) {
        return question.uri().split("\\?", 2)[0];
    }
}
