package antumbra.routing;

import static java.util.Objects.requireNonNullElse;

import antumbra.content.PropertyValue;
import antumbra.model.Json;
import antumbra.schema.ContentType;
import antumbra.schema.PropertyType;
import antumbra.schema.Schema;
import com.fasterxml.jackson.databind.JsonNode;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.lucene.analysis.miscellaneous.ASCIIFoldingFilter;
import org.jspecify.annotations.Nullable;

/** Turns a name into a URL segment the way Umbraco does, so that an imported site keeps its addresses. */
public final class UrlSegments {
    private static final String URL_NAME = "umbracoUrlName";

    private static final int MAX_LENGTH = 240;
    private static final String DELETED = "\"'%.;/\\:#&?<>";
    private static final Map<Character, String> REPLACED = Map.of(
            ' ', "-", '|', "-", '+', "plus", '*', "star", 'æ', "ae", 'ä', "ae", 'ø', "oe", 'ö', "oe", 'å', "aa", 'ü',
            "ue");
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{M}\\p{Nd}_]+");

    private UrlSegments() {}

    /** The text that a segment is made from: the {@code umbracoUrlName} property if it is set, else the name. */
    public static String source(
            Schema schema, ContentType type, @Nullable String culture, String name, List<PropertyValue> values) {
        PropertyType property = schema.property(type, URL_NAME);
        if (property == null) {
            return name;
        }
        JsonNode urlName = PropertyValue.pick(
                values, schema, type, property, requireNonNullElse(culture, schema.defaultCulture()), null);
        return Json.isBlank(urlName) ? name : urlName.asText();
    }

    /** The segment for a text; the document's id stands in where the text has no letter or digit. */
    public static String of(String text, UUID document) {
        StringBuilder replaced = new StringBuilder();
        for (char character : Normalizer.normalize(text, Normalizer.Form.NFC).toCharArray()) {
            if (DELETED.indexOf(character) < 0) {
                replaced.append(character == 'ß' ? "ss" : REPLACED.getOrDefault(character, String.valueOf(character)));
            }
        }
        String segment = WORD.matcher(toAsciiIfPossible(replaced.toString()))
                .results()
                .map(MatchResult::group)
                .collect(Collectors.joining("-"))
                .toLowerCase(Locale.ROOT);
        if (segment.length() > MAX_LENGTH) {
            segment = segment.substring(
                    0, Character.isLowSurrogate(segment.charAt(MAX_LENGTH)) ? MAX_LENGTH - 1 : MAX_LENGTH);
        }
        return segment.isEmpty() ? "page-" + document.toString().substring(0, 8) : segment;
    }

    private static String toAsciiIfPossible(String text) {
        char[] folded = new char[text.length() * 4];
        int length = ASCIIFoldingFilter.foldToASCII(text.toCharArray(), 0, folded, 0, text.length());
        String ascii = new String(folded, 0, length);
        return ascii.chars().allMatch(character -> character < 128) ? ascii : text;
    }
}
