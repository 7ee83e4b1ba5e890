package antumbra.backoffice.http;

import antumbra.model.ProblemCode;
import jakarta.inject.Singleton;

/** Whether the database has been migrated and can take requests. */
@Singleton
public final class DatabaseState {
    private volatile boolean prepared;

    DatabaseState() {}

    public boolean isPrepared() {
        return prepared;
    }

    public void setPrepared(boolean prepared) {
        this.prepared = prepared;
    }

    /** Refuses a request that came too early. */
    public void requirePrepared() {
        if (!prepared) {
            throw Refusal.of(ProblemCode.NOT_READY, "The database is not ready yet.");
        }
    }
}
