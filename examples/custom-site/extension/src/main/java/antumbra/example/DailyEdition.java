package antumbra.example;

import antumbra.api.ContentService;
import antumbra.api.DraftChange;
import antumbra.jobs.JobContext;
import antumbra.jobs.RecurringJob;
import antumbra.jobs.Timing;
import antumbra.model.Ids;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.UUID;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Each morning, starts a draft for the day's edition in the sample site. */
@Singleton
public final class DailyEdition implements RecurringJob {
    private static final ZoneId NEWSROOM = ZoneId.of("America/New_York");

    private final ContentService content;
    private final Clock clock;
    private final UUID parent;

    DailyEdition(
            ContentService content,
            Clock clock,
            @ConfigProperty(name = "custom-site.editions", defaultValue = "7d156963-8a31-5202-8d45-8d4b16feb8ee")
                    UUID parent) {
        this.content = content;
        this.clock = clock;
        this.parent = parent;
    }

    @Override
    public String name() {
        return "daily-edition";
    }

    @Override
    public Timing timing() {
        return Timing.cron("0 5 * * *", NEWSROOM);
    }

    @Override
    public void run(JobContext context) {
        String name = "Edition " + LocalDate.now(clock.withZone(NEWSROOM));
        // A run that a takeover cuts short is made again, so the id comes from the date.
        UUID id = Ids.derive("edition", name);
        if (content.read(id).isEmpty()) {
            // In the run's context, the write is refused if this node has meanwhile ceased to lead.
            content.in(context).create(id, "page", parent, DraftChange.named(name));
        }
    }
}
