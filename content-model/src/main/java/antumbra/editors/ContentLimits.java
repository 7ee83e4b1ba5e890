package antumbra.editors;

import antumbra.model.Json;
import antumbra.routing.UrlAliases;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.function.Supplier;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * What one item's values may hold. Saving and replicas apply these same rules to the same bytes. The rules need no
 * schema, so no change to a property's type can take an item past them, and they build no tree of what they measure.
 */
@API(status = API.Status.INTERNAL)
public final class ContentLimits {
    public static final int MAX_MEGABYTES = 16;

    /** For one dictionary item, type or site setting. */
    public static final int MAX_SETTING_MEGABYTES = 1;

    static final int MAX_HTML_MEGABYTES = 24;
    static final int MAX_VALUES = 500_000;
    private static final int MAX_BLOCKS = 10_000;
    private static final int MAX_DEPTH = 500;
    private static final int MAX_ALIAS_CHARACTERS = 60_000;

    private static final String TOO_MUCH_HTML =
            "more than " + MAX_HTML_MEGABYTES + " MB as HTML, where a tag that is left open counts in every paragraph";
    private static final String TOO_DEEP = "values nested more than " + MAX_DEPTH + " deep";

    private final Runnable working;
    /** Whether markup is parsed, or only reckoned at the most that it can come to. */
    private final boolean exact;

    private int values;
    private int blocks;
    private long html;
    private long aliases;

    private ContentLimits(boolean exact, Runnable working) {
        this.exact = exact;
        this.working = working;
    }

    /**
     * What is too much, such as "more than 10,000 blocks"; null within the limits.
     *
     * @param json a list of stored values, or an item that has one as its member {@code values}
     * @param working is called now and then during a long check
     */
    public static @Nullable String excess(byte[] json, Runnable working) {
        String excess = new ContentLimits(false, working).measure(json);
        return TOO_MUCH_HTML.equals(excess) ? new ContentLimits(true, working).measure(json) : excess;
    }

    /** Null if so many bytes are within a limit. */
    public static @Nullable String excess(long bytes, int megabytes) {
        return bytes > (long) megabytes << 20
                ? String.format(
                        Locale.ROOT,
                        "%.1f MB, where the limit is %d MB",
                        Math.ceil(bytes * 10.0 / (1 << 20)) / 10,
                        megabytes)
                : null;
    }

    static String figure(int number) {
        return String.format(Locale.ROOT, "%,d", number);
    }

    private @Nullable String measure(byte[] json) {
        try (JsonParser parser = Json.MAPPER.createParser(json)) {
            if (parser.nextToken() == JsonToken.START_OBJECT && !seekValues(parser)) {
                return null;
            }
            long start = parser.currentTokenLocation().getByteOffset();
            scan(parser, 0);
            return excess(parser.currentLocation().getByteOffset() - start, MAX_MEGABYTES);
        } catch (Passed passed) {
            return passed.getMessage();
        } catch (StreamConstraintsException unreadable) {
            return "a text or a number that is too long to read";
        } catch (IOException malformed) {
            throw new UncheckedIOException(malformed);
        }
    }

    private static boolean seekValues(JsonParser item) throws IOException {
        for (String member = item.nextFieldName(); member != null; member = item.nextFieldName()) {
            item.nextToken();
            if (member.equals("values")) {
                return true;
            }
            item.skipChildren();
        }
        return false;
    }

    /** Reads the value at which the parser stands, to its end. */
    private void scan(JsonParser json, int around) throws IOException {
        int depth = around;
        boolean inAliases = false;
        for (JsonToken token = json.currentToken(); token != null; token = depth > around ? json.nextToken() : null) {
            if (token.isStructEnd()) {
                depth--;
            } else if (token == JsonToken.FIELD_NAME) {
                blocks += json.currentName().equals("contentTypeKey") ? 1 : 0;
                require(blocks <= MAX_BLOCKS, () -> "more than " + figure(MAX_BLOCKS) + " blocks and block settings");
            } else {
                depth += token.isStructStart() ? 1 : 0;
                require(depth <= MAX_DEPTH, () -> TOO_DEEP);
                require(++values <= MAX_VALUES, () -> "more than " + figure(MAX_VALUES) + " values");
                if (around == 0
                        && depth == 2
                        && token == JsonToken.VALUE_STRING
                        && "alias".equals(json.currentName())) {
                    inAliases = UrlAliases.PROPERTY.equalsIgnoreCase(json.getText());
                }
                aliases += inAliases ? json.getTextLength() : 0;
                require(
                        aliases <= MAX_ALIAS_CHARACTERS,
                        () -> "more than " + figure(MAX_ALIAS_CHARACTERS) + " characters of URL aliases");
                if (token == JsonToken.VALUE_STRING) {
                    text(json.getText(), "markup".equals(json.currentName()), depth);
                }
            }
        }
    }

    private void text(String text, boolean isMarkup, int depth) throws IOException {
        working.run();
        long before = html;
        if (isMarkup || (!scanAsJson(text, depth) && text.indexOf('<') >= 0)) {
            markup(text);
        }
        // Any other text may also be written out with its tags escaped.
        html = isMarkup ? html : Math.max(html, before + MarkupReader.escapedLength(text));
        require(html <= MAX_HTML_MEGABYTES << 20, () -> TOO_MUCH_HTML);
    }

    /** False, and nothing is counted, unless the text holds JSON as {@link Json#unwrap} reads it. */
    private boolean scanAsJson(String text, int depth) throws IOException {
        try (JsonParser inner = Json.unwrapping(text)) {
            if (inner != null) {
                scan(inner, depth);
            }
            return inner != null;
        }
    }

    private void markup(String text) {
        long tags = text.indexOf('<') < 0
                ? 0
                : text.chars().filter(next -> next == '<').count();
        if (tags == 0) {
            html += MarkupReader.escapedLength(text);
        } else if (!exact) {
            // Each tag can have all the others opened again, unless all are closed in order.
            long most = (tags + 1) * (6L * text.length() + 200);
            html += most > 1 << 20 && PlainMarkup.isPlain(text) ? 2 * MarkupReader.escapedLength(text) : most;
        } else {
            try {
                MarkupReader.read(text, (parent, run) -> "", size -> {
                    working.run();
                    html += size;
                    require(html <= MAX_HTML_MEGABYTES << 20, () -> TOO_MUCH_HTML);
                });
            } catch (InvalidValue tangled) {
                throw new Passed("HTML with too many tags left open");
            }
        }
    }

    private static void require(boolean kept, Supplier<String> excess) {
        if (!kept) {
            throw new Passed(excess.get());
        }
    }

    private static final class Passed extends RuntimeException {
        private static final long serialVersionUID = 1;

        Passed(String excess) {
            super(excess, null, false, false);
        }
    }
}
