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
import java.util.function.IntUnaryOperator;
import java.util.regex.Pattern;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Reads ISO 8601 dates in the spellings that exports and clients use. */
@API(status = API.Status.INTERNAL)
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

    private static final String STORED = "0000-00-00T00:00:00Z";
    private static final Pattern SPACE = Pattern.compile(" ");

    private Dates() {}

    /** The time that the text names, or null. No time means midnight, and no offset means UTC. */
    public static @Nullable OffsetDateTime parse(String text) {
        try {
            OffsetDateTime time = isStoredForm(text) ? stored(text) : spelled(text.strip());
            return isStorable(time) && isStorable(time.withOffsetSameInstant(ZoneOffset.UTC)) ? time : null;
        } catch (DateTimeException unreadable) {
            return null;
        }
    }

    /** Nearly every date that a replica reads has this form, and the general parser takes ten times as long. */
    private static boolean isStoredForm(String text) {
        boolean fits = text.length() == STORED.length();
        for (int i = 0; fits && i < STORED.length(); i++) {
            char next = text.charAt(i);
            fits = STORED.charAt(i) == '0'
                    ? next >= '0' && next <= '9'
                    : Character.toUpperCase(next) == STORED.charAt(i);
        }
        return fits;
    }

    private static OffsetDateTime stored(String text) {
        IntUnaryOperator pair = at -> Integer.parseInt(text, at, at + 2, 10);
        return OffsetDateTime.of(
                100 * pair.applyAsInt(0) + pair.applyAsInt(2),
                pair.applyAsInt(5),
                pair.applyAsInt(8),
                pair.applyAsInt(11),
                pair.applyAsInt(14),
                pair.applyAsInt(17),
                0,
                ZoneOffset.UTC);
    }

    private static OffsetDateTime spelled(String text) {
        TemporalAccessor parsed = ISO.parse(SPACE.matcher(text).replaceFirst("T"));
        return OffsetDateTime.of(
                LocalDate.from(parsed),
                requireNonNullElse(parsed.query(TemporalQueries.localTime()), LocalTime.MIDNIGHT),
                requireNonNullElse(parsed.query(TemporalQueries.offset()), ZoneOffset.UTC));
    }

    private static boolean isStorable(OffsetDateTime time) {
        return time.getYear() >= 1 && time.getYear() <= 9999;
    }
}
