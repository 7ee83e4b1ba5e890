package antumbra.routing;

import com.fasterxml.jackson.databind.JsonNode;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** The further paths of a page, which editors list with commas between. */
@API(status = API.Status.INTERNAL)
public final class UrlAliases {
    public static final String PROPERTY = "umbracoUrlAlias";
    private static final int MAX_ALIASES = 100;
    private static final int MAX_LENGTH = 500;
    private static final Pattern SEPARATOR = Pattern.compile("[,\\r\\n]");

    private UrlAliases() {}

    /** In lower case, and without slashes at the ends. */
    public static List<String> in(JsonNode value) {
        Stream<JsonNode> texts = value.isArray() ? value.valueStream() : Stream.of(value);
        return texts.filter(JsonNode::isTextual)
                .flatMap(text -> SEPARATOR.splitAsStream(text.textValue()))
                .filter(alias -> alias.length() <= MAX_LENGTH)
                .map(alias -> Normalizer.normalize(alias.strip(), Normalizer.Form.NFC)
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("^/+|/+$", ""))
                .filter(alias -> !alias.isEmpty())
                .limit(MAX_ALIASES)
                .toList();
    }
}
