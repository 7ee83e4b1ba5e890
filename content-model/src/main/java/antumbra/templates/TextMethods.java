package antumbra.templates;

import static java.nio.charset.StandardCharsets.UTF_8;

import antumbra.model.Json;
import java.math.BigDecimal;
import java.net.URLEncoder;
import java.time.DateTimeException;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What a template can do with text and dates. */
final class TextMethods {
    private TextMethods() {}

    static String text(@Nullable Object value) {
        if (value instanceof TemplateObject object) {
            return object.text();
        }
        if (value instanceof BigDecimal number) {
            return Math.abs(number.scale()) < 100 ? number.toPlainString() : number.toString();
        }
        return value instanceof String
                        || value instanceof Number
                        || value instanceof Boolean
                        || value instanceof OffsetDateTime
                ? value.toString()
                : "";
    }

    static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("'", "&#39;");
    }

    static long escapedLength(String text) {
        long length = text.length();
        for (int i = 0; i < text.length(); i++) {
            length += switch (text.charAt(i)) {
                case '<', '>' -> 3;
                case '&', '\'' -> 4;
                case '"' -> 5;
                default -> 0;
            };
        }
        return length;
    }

    /** About the length of what {@link #call} makes, where that can be far more than the text's own. */
    static long mostMade(String text, String name, Arguments arguments) {
        return switch (name) {
            case "+" -> (long) text.length() + arguments.text(0).length();
            case "json" ->
                text.chars()
                        .mapToLong(next -> next < ' ' || "<>&'".indexOf(next) >= 0 ? 6 : 1)
                        .sum();
            case "urlEncoded" ->
                text.chars()
                        .mapToLong(next -> next > 127 ? 9 : Character.isLetterOrDigit(next) ? 1 : 3)
                        .sum();
            default -> 0;
        };
    }

    static @Nullable Object call(String text, String name, Arguments arguments, Locale locale) {
        return switch (name) {
            case "raw", "safe" -> (Markup) () -> text;
            case "json" -> (Markup) () -> json(text);
            case "length" -> text.length();
            case "upper" -> text.toUpperCase(locale);
            case "lower" -> text.toLowerCase(locale);
            case "urlEncoded" -> URLEncoder.encode(text, UTF_8).replace("+", "%20");
            case "truncate" -> truncated(text, arguments.number(0));
            case "startsWith" -> text.startsWith(arguments.text(0));
            case "+" -> text + arguments.text(0);
            default -> null;
        };
    }

    static @Nullable Object call(OffsetDateTime date, String name, Arguments arguments, Locale locale) {
        try {
            return switch (name) {
                case "iso" -> DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(date);
                case "in" ->
                    date.atZoneSameInstant(ZoneId.of(arguments.text(0))).toOffsetDateTime();
                case "format" ->
                    DateTimeFormatter.ofPattern(arguments.text(0), locale).format(date);
                default -> null;
            };
        } catch (DateTimeException | IllegalArgumentException unfit) {
            throw new TemplateFailure(name + ": " + unfit.getMessage());
        }
    }

    /** A string literal that can end neither its quotes nor a script element. */
    private static String json(String text) {
        return Json.write(text)
                .replace("<", "\\u003c")
                .replace(">", "\\u003e")
                .replace("&", "\\u0026")
                .replace("'", "\\u0027");
    }

    private static String truncated(String text, int length) {
        if (text.codePointCount(0, text.length()) <= length) {
            return text;
        }
        int end = text.offsetByCodePoints(0, length);
        int space = text.lastIndexOf(' ', end);
        return text.substring(0, space > end / 2 ? space : end) + "…";
    }
}
