package antumbra.transfer.export;

import antumbra.model.Json;
import antumbra.model.Rejection;
import antumbra.model.Texts;
import antumbra.schema.Language;
import antumbra.store.documents.ScheduleEntry;
import antumbra.store.documents.Switch;
import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Reads one file's fields. A faulty one is reported and gets a stand-in, so that one pass finds every fault. */
@API(status = API.Status.INTERNAL)
public interface Fields {
    String file();

    Findings findings();

    /** Null for blank text. */
    default @Nullable Instant date(String field, String text) {
        if (text.isEmpty()) {
            return null;
        }
        try {
            Instant date = DateSpellings.parse(field, text);
            if (date != null) {
                return date;
            }
            expected(field, "a date such as 2031-05-17T18:30:00", text);
        } catch (Rejection ambiguous) {
            error(ambiguous.getMessage());
        }
        return Instant.EPOCH;
    }

    default boolean flag(String field, String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "true", "1", "yes" -> true;
            case "false", "0", "no", "" -> false;
            default -> {
                expected(field, "true or false", text);
                yield false;
            }
        };
    }

    default int sortOrder(String text) {
        try {
            return text.isEmpty() ? 0 : Integer.parseInt(text);
        } catch (NumberFormatException notANumber) {
            expected("SortOrder", "a whole number", text);
            return 0;
        }
    }

    /** The first of the candidates that is not blank. */
    default String name(String field, String... candidates) {
        try {
            return Texts.name(
                    field,
                    Stream.of(candidates)
                            .filter(name -> !name.isBlank())
                            .findFirst()
                            .orElse(null));
        } catch (Rejection unfit) {
            error(unfit.getMessage());
            return "";
        }
    }

    /** Null for a code that is none. */
    default @Nullable Language language(
            String code, String name, boolean isDefault, boolean mandatory, @Nullable String fallback) {
        String culture = Language.canonical(code);
        if (culture == null) {
            expected("IsoCode", "a culture code such as en-GB", code);
            return null;
        }
        if (fallback != null && Language.canonical(fallback) == null) {
            warn("the fallback " + Rejection.quote(fallback) + " is not imported, since it is no culture code.");
        }
        return new Language(
                culture,
                name("Name", name, Locale.forLanguageTag(culture).getDisplayName(Locale.ENGLISH), culture),
                isDefault,
                mandatory,
                fallback == null ? null : Language.canonical(fallback));
    }

    /** A data type's configuration, as JSON or as its text. */
    default JsonNode configuration(String field, JsonNode value) {
        if (Json.isBlank(value) || value.asText().equals("null")) {
            return Json.object();
        }
        JsonNode configuration = Json.unwrap(value);
        if (!configuration.isObject()) {
            expected(field, "a JSON object", value.asText());
            return Json.object();
        }
        // .NET writes an unset character, such as the tag editor's delimiter, as a NUL, which cannot be stored.
        configuration
                .properties()
                .removeIf(setting -> "\0".equals(setting.getValue().textValue()));
        try {
            Texts.check(field, configuration);
        } catch (Rejection unfit) {
            error(unfit.getMessage());
        }
        return configuration;
    }

    /** Patterns were written for .NET, whose dialect is not quite Java's. */
    default @Nullable String pattern(String alias, @Nullable String pattern) {
        try {
            return pattern == null ? null : Pattern.compile(pattern).pattern();
        } catch (PatternSyntaxException foreign) {
            warn("the validation pattern " + Rejection.quote(foreign.getPattern()) + " of " + Rejection.quote(alias)
                    + " is not imported, since Java cannot read it: " + foreign.getDescription() + ".");
            return null;
        }
    }

    /** Null for one that cannot be read. Umbraco's actions are Release, or 1 for Expire. */
    default @Nullable ScheduleEntry scheduleEntry(
            String culture, String action, String date, @Nullable String zone, @Nullable String failure) {
        Instant due = date("Schedule", date);
        if (due == null || !action.matches("(?i)release|expire|0|1|")) {
            warn("an entry of the schedule is not imported, since it lacks a date or an action.");
            return null;
        }
        return new ScheduleEntry(
                Language.canonical(culture),
                action.matches("(?i)expire|1") ? Switch.Direction.UNPUBLISH : Switch.Direction.PUBLISH,
                due.truncatedTo(ChronoUnit.MICROS),
                zone,
                failure);
    }

    default void expected(String field, String expected, String text) {
        error(field + ": expected " + expected + ", but got " + Rejection.quote(text) + ".");
    }

    default void error(String message) {
        findings().error(file(), message);
    }

    default void warn(String message) {
        findings().warn(file(), message);
    }
}
