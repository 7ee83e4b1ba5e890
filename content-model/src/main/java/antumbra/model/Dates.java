package antumbra.model;

import static java.util.Objects.requireNonNullElse;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Reads ISO 8601 dates in the spellings that exports and clients use. */
public final class Dates {
    private static final DateTimeFormatter ISO = new DateTimeFormatterBuilder()
            .parseCaseInsensitive()
            .append(DateTimeFormatter.ISO_LOCAL_DATE)
            .optionalStart()
            .appendLiteral('T')
            .append(DateTimeFormatter.ISO_LOCAL_TIME)
            .optionalStart()
            .parseLenient()
            .appendOffsetId()
            .toFormatter(Locale.ROOT)
            .withResolverStyle(ResolverStyle.STRICT);

    private Dates() {}

    /** The time that the text names, or null. No time means midnight, and no offset means UTC. */
    public static @Nullable OffsetDateTime parse(String text) {
        try {
            TemporalAccessor parsed = ISO.parse(text.strip().replaceFirst(" ", "T"));
            OffsetDateTime time = OffsetDateTime.of(
                    LocalDate.from(parsed),
                    requireNonNullElse(parsed.query(TemporalQueries.localTime()), LocalTime.MIDNIGHT),
                    requireNonNullElse(parsed.query(TemporalQueries.offset()), ZoneOffset.UTC));
            return isStorable(time) && isStorable(time.withOffsetSameInstant(ZoneOffset.UTC)) ? time : null;
        } catch (DateTimeException unreadable) {
            return null;
        }
    }

    private static boolean isStorable(OffsetDateTime time) {
        return time.getYear() >= 1 && time.getYear() <= 9999;
    }
}
