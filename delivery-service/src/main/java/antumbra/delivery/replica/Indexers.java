package antumbra.delivery.replica;

import static java.util.Objects.requireNonNull;

import antumbra.delivery.index.ItemIndex;
import antumbra.delivery.state.Summary;
import antumbra.queue.Daemons;
import antumbra.schema.Schema;
import antumbra.store.replication.ReplicatedItem;
import java.io.IOException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.apache.lucene.util.IOUtils;
import org.jspecify.annotations.Nullable;

/** Threads that help a cold boot to index. Whenever they are busy, the thread that reads does it itself. */
final class Indexers implements AutoCloseable {
    private static final int MAX_QUEUED = 256;

    /** A larger item waits in no queue, which bounds the memory that the queue takes. */
    private static final int MAX_QUEUED_BYTES = 64 << 10;

    private final ItemIndex index;
    private final @Nullable ExecutorService helpers;
    private final Semaphore places = new Semaphore(MAX_QUEUED);
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

    Indexers(ItemIndex index, int helpers) {
        this.index = index;
        this.helpers = helpers == 0 ? null : Daemons.pool("rebuild-helper", helpers, MAX_QUEUED);
    }

    void add(ReplicatedItem item, Summary summary, Supplier<Schema> schema) throws IOException {
        throwFailure();
        if (helpers == null
                || item.kind().isSchema()
                || requireNonNull(item.body()).length > MAX_QUEUED_BYTES
                || !places.tryAcquire()) {
            index.add(item, summary, schema);
            return;
        }
        Schema complete = schema.get();
        try {
            helpers.execute(() -> help(item, summary, complete));
        } catch (RuntimeException | Error noThread) {
            places.release();
            throw noThread;
        }
    }

    private void help(ReplicatedItem item, Summary summary, Schema schema) {
        try {
            index.add(item, summary, () -> schema);
        } catch (IOException | RuntimeException | Error failed) {
            failure.compareAndSet(null, failed);
        } finally {
            places.release();
        }
    }

    /** Returns once everything has been added, and throws if anything could not be. */
    @Override
    public void close() throws IOException {
        places.acquireUninterruptibly(MAX_QUEUED);
        if (helpers != null) {
            helpers.shutdown();
        }
        throwFailure();
    }

    private void throwFailure() throws IOException {
        Throwable failed = failure.getAndSet(null);
        if (failed != null) {
            throw IOUtils.rethrowAlways(failed);
        }
    }
}
