package antumbra.jobs;

import com.cronutils.model.CronType;
import com.cronutils.model.definition.CronDefinitionBuilder;
import com.cronutils.model.time.ExecutionTime;
import com.cronutils.parser.CronParser;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.function.Function;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** When a job runs. */
@API(status = API.Status.STABLE)
public final class Timing {
    /** Only when an admin asks. */
    public static final Timing OFF = new Timing("off", null, after -> null);

    private final String description;
    private final @Nullable Duration period;
    private final Function<Instant, @Nullable Instant> next;

    private Timing(String description, @Nullable Duration period, Function<Instant, @Nullable Instant> next) {
        this.description = description;
        this.period = period;
        this.next = next;
    }

    /** From the start of one run to the start of the next; at least a second. */
    public static Timing every(Duration period) {
        if (period.compareTo(Duration.ofSeconds(1)) < 0) {
            throw new IllegalArgumentException("A job's period must be at least one second, not " + period + ".");
        }
        return new Timing("every " + period, period, after -> after.plus(period));
    }

    /** Five fields as in crontab, or six or seven as in Quartz, read in the zone. */
    public static Timing cron(String expression, ZoneId zone) {
        CronType dialect = expression.strip().split("\\s+", -1).length == 5 ? CronType.UNIX : CronType.QUARTZ;
        ExecutionTime times = ExecutionTime.forCron(
                new CronParser(CronDefinitionBuilder.instanceDefinitionFor(dialect)).parse(expression));
        return new Timing(
                "cron " + expression.strip() + " in " + zone,
                null,
                after -> times.nextExecution(
                                after.truncatedTo(ChronoUnit.SECONDS).atZone(zone))
                        .map(ZonedDateTime::toInstant)
                        .orElse(null));
    }

    /** When to run after a run that began then, or null for never. A run that is overdue happens once, not once for each miss. */
    @Nullable
    Instant after(Instant start) {
        return next.apply(start);
    }

    /** When to run under this timing from now on, given the last run and the earliest time allowed for a first. */
    @Nullable
    Instant adopt(@Nullable Instant lastRun, Instant earliestFirst, Instant now) {
        if (period != null) {
            return lastRun == null ? earliestFirst : lastRun.plus(period);
        }
        return next.apply(lastRun == null && earliestFirst.isAfter(now) ? earliestFirst : now);
    }

    @Override
    public String toString() {
        return description;
    }
}
