package antumbra.transfer;

import antumbra.queue.TimeLimits;
import antumbra.store.Edit;

/** Validation can read files for minutes without a query, and the database ends a transaction that seems idle. */
final class KeepAlive implements Runnable {
    private static final long INTERVAL_NANOS =
            TimeLimits.BULK.idle().dividedBy(6).toNanos();

    private final Edit edit;
    private long last = System.nanoTime();

    KeepAlive(Edit edit) {
        this.edit = edit;
    }

    @Override
    public void run() {
        if (System.nanoTime() - last > INTERVAL_NANOS) {
            edit.list("select 1", row -> true);
            last = System.nanoTime();
        }
    }
}
