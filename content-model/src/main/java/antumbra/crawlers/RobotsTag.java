package antumbra.crawlers;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.StreamSupport;
import org.apiguardian.api.API;

/** The directives of a robots meta tag and of its header. */
@API(status = API.Status.INTERNAL)
public final class RobotsTag {
    /** The property with which a page overrides its site's. */
    public static final String PROPERTY = "robotsTag";

    private static final int MAX_LENGTH = 300;
    private static final Pattern FOREIGN = Pattern.compile("[^A-Za-z0-9,:_.+-]+");
    private static final Pattern NO_INDEX = Pattern.compile("(?:^|,) ?(?:noindex|none)\\b", Pattern.CASE_INSENSITIVE);

    private RobotsTag() {}

    /** Only the characters that directives are made of, so the same text is safe in the tag and in the header. */
    public static String clean(String text) {
        return FOREIGN.matcher(text.substring(0, Math.min(text.length(), MAX_LENGTH)))
                .replaceAll(" ")
                .strip();
    }

    /** A page's own, from a text or from a list such as tags; empty if it has none. */
    public static String of(JsonNode value) {
        return clean(
                value.isArray()
                        ? StreamSupport.stream(value.spliterator(), false)
                                .map(JsonNode::asText)
                                .collect(Collectors.joining(", "))
                        : value.isTextual() ? value.textValue() : "");
    }

    public static boolean forbidsIndexing(String tag) {
        return NO_INDEX.matcher(tag).find();
    }
}
