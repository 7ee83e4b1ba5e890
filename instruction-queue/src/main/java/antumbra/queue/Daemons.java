package antumbra.queue;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.apiguardian.api.API;

/** Named threads that do not keep the process alive. */
@API(status = API.Status.INTERNAL)
public final class Daemons {
    private Daemons() {}

    public static ThreadFactory named(String name) {
        return named(name, 0);
    }

    private static ThreadFactory named(String name, long stackBytes) {
        return work -> {
            Thread thread = new Thread(null, work, name, stackBytes);
            thread.setDaemon(true);
            return thread;
        };
    }

    /** A pool that refuses work once so much is waiting, and has no threads while it is idle. */
    public static ExecutorService pool(String name, int threads, int maxQueued) {
        return pool(name, threads, maxQueued, 0);
    }

    /** @param stackBytes 0 for the usual size */
    public static ExecutorService pool(String name, int threads, int maxQueued, long stackBytes) {
        ThreadPoolExecutor pool = new ThreadPoolExecutor(
                threads, threads, 1, TimeUnit.MINUTES, new LinkedBlockingQueue<>(maxQueued), named(name, stackBytes));
        pool.allowCoreThreadTimeOut(true);
        return pool;
    }
}
