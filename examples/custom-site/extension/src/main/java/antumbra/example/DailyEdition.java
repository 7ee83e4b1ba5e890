package antumbra.example;

import antumbra.jobs.JobContext;
import antumbra.jobs.RecurringJob;
import antumbra.jobs.Timing;
import antumbra.model.Ids;
import antumbra.store.Editorial;
import antumbra.store.documents.CreateDocument;
import antumbra.store.documents.DocumentQueries;
import antumbra.store.documents.DraftEdit;
import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Map;
import java.util.UUID;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Each morning, starts a draft for the day's edition in the sample site. */
@Singleton
public final class DailyEdition implements RecurringJob {
    private static final ZoneId NEWSROOM = ZoneId.of("America/New_York");

    private final Editorial editorial;
    private final UUID parent;

    DailyEdition(
            Editorial editorial,
            @ConfigProperty(name = "custom-site.editions", defaultValue = "7d156963-8a31-5202-8d45-8d4b16feb8ee")
                    UUID parent) {
        this.editorial = editorial;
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
        String name = "Edition " + LocalDate.now(NEWSROOM);
        // A run that a takeover cuts short is made again, so the id comes from the date.
        UUID id = Ids.derive("edition", name);
        // With the term, the write is refused if this node has meanwhile ceased to lead.
        editorial.perform(name(), context.term(), edit -> {
            if (!new DocumentQueries(edit).exists(id)) {
                new CreateDocument(id, "page", parent, new DraftEdit(null, name, Map.of())).apply(edit);
            }
            return id;
        });
    }
}
