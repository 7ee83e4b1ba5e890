package antumbra.store.housekeeping;

import antumbra.jobs.JobContext;
import antumbra.jobs.RecurringJob;
import antumbra.jobs.Timing;
import antumbra.settings.Explained;
import antumbra.store.Action;
import antumbra.store.Editorial;
import antumbra.store.documents.DeleteOldestTrash;
import antumbra.store.media.DeleteMedia;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.util.Optional;
import org.apiguardian.api.API;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/** Deletes branches that have lain in the trash for long. It is off until a retention is set. */
@Singleton
@API(status = API.Status.INTERNAL)
public final class TrashEmptying implements RecurringJob {
    private final Editorial editorial;
    private final Clock clock;
    private final @Nullable Duration retention;

    TrashEmptying(
            Editorial editorial,
            Clock clock,
            @Explained(value = "How long items stay in the trash.", otherwise = "for ever")
                    @ConfigProperty(name = "antumbra.keep.trash")
                    Optional<Duration> retention) {
        this.editorial = editorial;
        this.clock = clock;
        this.retention = retention.orElse(null);
    }

    @Override
    public String name() {
        return "trash-emptying";
    }

    @Override
    public Timing timing() {
        return retention == null ? Timing.OFF : Timing.every(Duration.ofHours(1));
    }

    @Override
    public void run(JobContext context) {
        if (retention == null) {
            throw new IllegalStateException("Set antumbra.keep.trash to say how long trashed documents are kept.");
        }
        editorial.perform(
                name(),
                context.term(),
                DeleteMedia.trashedBefore(clock.instant().minus(retention)));
        Action<Boolean> deleteOldest = new DeleteOldestTrash(clock.instant().minus(retention));
        boolean more = true;
        while (more) {
            more = editorial.perform(name(), context.term(), deleteOldest).result();
        }
    }
}
