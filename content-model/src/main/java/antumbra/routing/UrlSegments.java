package antumbra.routing;

import static java.util.Objects.requireNonNullElse;

import antumbra.content.PropertyValue;
import antumbra.model.Json;
import antumbra.model.Rejection;
import antumbra.schema.ContentType;
import antumbra.schema.PropertyType;
import antumbra.schema.Schema;
import com.fasterxml.jackson.databind.JsonNode;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.lucene.analysis.miscellaneous.ASCIIFoldingFilter;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Turns a name into a URL segment the way Umbraco does, so that an imported site keeps its addresses. */
@API(status = API.Status.STABLE)
public final class UrlSegments implements UrlSegmentProvider {
    /** When to transliterate. */
    public enum Ascii {
        /** Only if every character can be. */
        TRY,
        /** Always; what cannot be is dropped. */
        TRUE,
        FALSE
    }

    private static final String URL_NAME = "umbracoUrlName";
    private static final int MAX_LENGTH = 240;
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{M}\\p{Nd}_]+");
    private static final String DELETED = "\"'%.;/\\:#&?<>";
    private static final List<String> REPLACED =
            List.of("|=-", "+=plus", "*=star", "æ=ae", "ä=ae", "ø=oe", "ö=oe", "å=aa", "ü=ue", "ß=ss");

    // Umbraco's spelling of Russian, oddities included, since its sites' addresses have them.
    private static final String RUSSIAN = "абвгдеёжзийклмнопрстуфхцчшщъыьэюя";
    private static final List<String> RUSSIAN_IN_ASCII =
            List.of("a b v g d e e zh z i i k l m n o p r s t u f kh f ch sh sh - y - e yu ya".split(" "));

    private static final UrlSegments STANDARD = new UrlSegments(List.of(), Ascii.TRY);

    private final Map<Integer, String> replacements = new HashMap<>();
    private final Ascii ascii;

    /** @param overrides additions to Umbraco's table, each as {@code character=replacement} */
    public UrlSegments(List<String> overrides, Ascii ascii) {
        this.ascii = ascii;
        DELETED.chars().forEach(character -> replacements.put(character, ""));
        for (String rule : Stream.concat(REPLACED.stream(), overrides.stream()).toList()) {
            int length = rule.isEmpty() ? 0 : Character.charCount(rule.codePointAt(0));
            if (length == 0 || !rule.startsWith("=", length)) {
                throw new IllegalArgumentException(
                        Rejection.quote(rule) + " is not of the form character=replacement.");
            }
            replacements.put(rule.codePointAt(0), rule.substring(length + 1));
        }
    }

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

    /** The segment under Umbraco's default settings. */
    public static String of(String text, UUID document) {
        return STANDARD.segment(text, document);
    }

    /** The document's id stands in where the text has no letter or digit. */
    @Override
    public String segment(String text, UUID document) {
        String replaced = Normalizer.normalize(text, Normalizer.Form.NFC)
                .codePoints()
                .mapToObj(character -> replacements.getOrDefault(character, Character.toString(character)))
                .collect(Collectors.joining());
        String segment = WORD.matcher(transliterated(replaced))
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

    private String transliterated(String text) {
        char[] folded = new char[text.length() * 4];
        int length = ASCIIFoldingFilter.foldToASCII(text.toCharArray(), 0, folded, 0, text.length());
        StringBuilder result = new StringBuilder();
        boolean whole = true;
        for (int i = 0; i < length; i++) {
            int russian = RUSSIAN.indexOf(Character.toLowerCase(folded[i]));
            whole &= russian >= 0 || folded[i] < 128 || Character.isSpaceChar(folded[i]);
            result.append(
                    russian >= 0 ? RUSSIAN_IN_ASCII.get(russian) : folded[i] < 128 ? String.valueOf(folded[i]) : " ");
        }
        return ascii == Ascii.TRUE || (ascii == Ascii.TRY && whole) ? result.toString() : text;
    }
}
