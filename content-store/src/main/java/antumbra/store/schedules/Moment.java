package antumbra.store.schedules;

import antumbra.model.Rejection;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAccessor;
import java.util.List;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * The instant that an editor means.
 *
 * @param zone the zone that it was given in, kept for showing it again
 */
@API(status = API.Status.INTERNAL)
public record Moment(Instant instant, @Nullable String zone) {
    private static final Duration CLOCK_SKEW = Duration.ofMinutes(1);

    /** Reads a time with an offset, or a local time in an IANA zone. It never guesses a zone. */
    public static @Nullable Moment parse(String field, @Nullable String time, @Nullable String zone) {
        ZoneId zoneId = zone == null ? null : zone(zone);
        if (time == null) {
            return null;
        }
        TemporalAccessor parsed;
        try {
            parsed = DateTimeFormatter.ISO_DATE_TIME.parseBest(
                    time.strip().replace(' ', 'T'), OffsetDateTime::from, LocalDateTime::from);
        } catch (DateTimeException unreadable) {
            throw Rejection.invalid(
                    field, "expected a time such as 2031-05-17T09:00:00+02:00, but got " + Rejection.quote(time) + ".");
        }
        OffsetDateTime exact =
                parsed instanceof OffsetDateTime offset ? offset : inZone(field, (LocalDateTime) parsed, zoneId);
        if (exact.getYear() > 9999) {
            throw Rejection.invalid(field, "the year can be at most 9999.");
        }
        return new Moment(exact.toInstant().truncatedTo(ChronoUnit.MICROS), zone);
    }

    /** A mistyped year must not lift an embargo at once. */
    void requireFuture(String field, Instant now) {
        if (instant.isBefore(now.minus(CLOCK_SKEW))) {
            throw Rejection.invalid(field, instant + " is in the past.");
        }
    }

    private static ZoneId zone(String zone) {
        try {
            return ZoneId.of(zone);
        } catch (DateTimeException unknown) {
            throw Rejection.invalid(
                    "zone", Rejection.quote(zone) + " is not an IANA time zone such as Europe/Copenhagen.");
        }
    }

    private static OffsetDateTime inZone(String field, LocalDateTime local, @Nullable ZoneId zone) {
        if (zone == null) {
            throw Rejection.invalid(
                    field, local + " has no offset; add one, or give a zone such as Europe/Copenhagen.");
        }
        List<ZoneOffset> offsets = zone.getRules().getValidOffsets(local);
        if (offsets.size() != 1) {
            throw Rejection.invalid(
                    field,
                    local + (offsets.isEmpty() ? " does not occur" : " occurs twice") + " in " + zone
                            + ", because the clocks change; give an offset.");
        }
        return local.atOffset(offsets.get(0));
    }
}
