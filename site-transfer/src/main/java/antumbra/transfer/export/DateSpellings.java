package antumbra.transfer.export;

import static java.util.Objects.requireNonNullElse;

import antumbra.model.Dates;
import antumbra.model.Rejection;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Reads the dates of exports that were written under a regional setting, or edited by hand. It never guesses. */
@API(status = API.Status.INTERNAL)
public final class DateSpellings {
    private static final Pattern SPELLING = Pattern.compile("(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? )?"
            + "(?<first>\\d{1,4}|[a-z]{3,9})[-/., ]+(?<second>\\d{1,2}|[a-z]{3,9})[-/., ]+(?<third>\\d{1,4})"
            + "(?:(?:t|,? )(?<hour>\\d{1,2})(?<rest>[:.]\\d\\d(?:[:.]\\d\\d)?)(?<fraction>[.,]\\d{1,9})?"
            + " ?(?<half>[ap]m)? ?(?:z|utc|gmt)?(?<offset>[+-]\\d\\d(?::?\\d\\d)?)?)?");
    private static final List<String> MONTHS = List.of(
            "january",
            "february",
            "march",
            "april",
            "may",
            "june",
            "july",
            "august",
            "september",
            "october",
            "november",
            "december");
    private static final int MAX_LENGTH = 80;

    private DateSpellings() {}

    /**
     * The instant that the text names, or null if it is no date. No offset means UTC.
     *
     * @throws Rejection for the given field, if the day and the month could be either way round
     */
    public static @Nullable Instant parse(String field, String text) {
        OffsetDateTime time = Dates.parse(text);
        if (time == null && text.length() <= MAX_LENGTH) {
            Matcher parts =
                    SPELLING.matcher(text.replaceAll("[\\h\\v]+", " ").strip().toLowerCase(Locale.ROOT));
            time = parts.matches() ? read(field, text, parts) : null;
        }
        return time == null ? null : time.toInstant();
    }

    private static @Nullable OffsetDateTime read(String field, String text, Matcher parts) {
        String first = parts.group("first");
        String second = parts.group("second");
        String third = parts.group("third");
        String time = time(parts);
        if (first.matches("\\d{4}")) {
            return date(first, second, third, time);
        }
        OffsetDateTime dayFirst = date(third, second, first, time);
        OffsetDateTime monthFirst = date(third, first, second, time);
        if (dayFirst != null && monthFirst != null && !dayFirst.equals(monthFirst)) {
            throw Rejection.invalid(
                    field,
                    "the date " + Rejection.quote(text) + " is ambiguous; write it as " + dayFirst.toLocalDate()
                            + " or " + monthFirst.toLocalDate() + ".");
        }
        return dayFirst == null ? monthFirst : dayFirst;
    }

    private static @Nullable OffsetDateTime date(String year, String month, String day, String time) {
        String number = month;
        for (int i = 0; i < MONTHS.size(); i++) {
            if (MONTHS.get(i).startsWith(month)) {
                number = String.valueOf(i + 1);
            }
        }
        return Dates.parse(year + "-" + twoDigits(number) + "-" + twoDigits(day) + time);
    }

    private static String time(Matcher parts) {
        if (parts.group("hour") == null) {
            return "";
        }
        int hour = Integer.parseInt(parts.group("hour"));
        if (parts.group("half") != null && hour <= 12) {
            hour = hour % 12 + (parts.group("half").equals("pm") ? 12 : 0);
        }
        return "T" + twoDigits(String.valueOf(hour))
                + parts.group("rest").replace('.', ':')
                + requireNonNullElse(parts.group("fraction"), "").replace(',', '.')
                + requireNonNullElse(parts.group("offset"), "").replaceFirst("(\\d\\d)(\\d\\d)", "$1:$2");
    }

    private static String twoDigits(String number) {
        return number.length() == 1 ? "0" + number : number;
    }
}
