package antumbra.model;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** The one JSON dialect of stored and replicated content. Numbers keep every digit. */
@API(status = API.Status.STABLE)
public final class Json {
    // Unknown members are passed over, so that a node can read rows that a newer one wrote.
    public static final ObjectMapper MAPPER = JsonMapper.builder()
            .addModule(new com.fasterxml.jackson.datatype.jsr310.JavaTimeModule())
            .disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS)
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .disable(com.fasterxml.jackson.databind.cfg.JsonNodeFeature.STRIP_TRAILING_BIGDECIMAL_ZEROES)
            .build();

    private static final int MAX_NESTING_IN_TEXT = 200;
    private static final int MAX_TOKENS_IN_TEXT = 1_500_000;

    private static final ObjectReader LENIENT = shallowMapper()
            .reader()
            .with(com.fasterxml.jackson.core.json.JsonReadFeature.ALLOW_TRAILING_COMMA)
            .with(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

    private Json() {}

    private static ObjectMapper shallowMapper() {
        ObjectMapper mapper = MAPPER.copy();
        mapper.getFactory()
                .setStreamReadConstraints(StreamReadConstraints.builder()
                        .maxNestingDepth(MAX_NESTING_IN_TEXT)
                        .maxTokenCount(MAX_TOKENS_IN_TEXT)
                        .build());
        return mapper;
    }

    /** As {@link #write}, but refuses what a replica could not read back: one such row would stop all of them. */
    public static String storable(String field, Object value) {
        try {
            String json = MAPPER.writeValueAsString(value);

            requireReadable(json);
            return json;
        } catch (IOException unfit) {
            throw Rejection.invalid(
                    field, "it is nested too deep, or has a number or a text that is too long to store.");
        }
    }

    private static void requireReadable(String json) throws IOException {
        try (JsonParser parser = MAPPER.createParser(json)) {
            StreamReadConstraints limits = parser.streamReadConstraints();
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                // A replicated item wraps it in further levels.
                limits.validateNestingDepth(parser.getParsingContext().getNestingDepth() + 4);
                limits.validateStringLength(parser.getTextLength());
                if (token.isNumeric()) {
                    parser.getDecimalValue();
                }
            }
        }
    }

    public static ObjectNode object() {
        return MAPPER.createObjectNode();
    }

    public static ArrayNode array() {
        return MAPPER.createArrayNode();
    }

    /** Half of a surrogate pair stays in the text as it is, which only {@link #bytes} can write out. */
    public static String write(Object value) {
        try {
            return MAPPER.writeValueAsString(value);
        } catch (JsonProcessingException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** As {@link #write}, but fit to be put into other JSON unchanged: half of a surrogate pair is escaped. */
    public static String asRaw(Object value) {
        return new String(bytes(value), UTF_8);
    }

    public static byte[] bytes(Object value) {
        try {
            return MAPPER.writeValueAsBytes(value);
        } catch (JsonProcessingException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    public static <T> T read(String json, Class<T> type) {
        return read(json.getBytes(UTF_8), type);
    }

    public static <T> T read(byte[] json, Class<T> type) {
        try {
            return MAPPER.readValue(json, type);
        } catch (IOException failure) {
            throw new IllegalArgumentException(
                    "Unreadable " + type.getSimpleName() + ": " + failure.getMessage(), failure);
        }
    }

    /** Umbraco often stores JSON as text inside JSON. Gives the object or array that such text holds, else the value. */
    public static JsonNode unwrap(JsonNode value) {
        if (value.isTextual()) {
            String text = value.textValue().strip();
            if (looksLikeJson(text)) {
                try {
                    return LENIENT.readTree(text);
                } catch (JsonProcessingException plainText) {
                    return value;
                }
            }
        }
        return value;
    }

    /** A parser at the start of what {@link #unwrap} would find in the text, or null. It builds no tree. */
    public static @Nullable JsonParser unwrapping(String wrapped) throws IOException {
        String text = wrapped.strip();
        if (!looksLikeJson(text)) {
            return null;
        }
        try (JsonParser trial = LENIENT.createParser(text)) {
            trial.nextToken();
            if (trial.skipChildren().nextToken() != null) {
                return null;
            }
        } catch (JsonProcessingException plainText) {
            return null;
        }
        JsonParser parser = LENIENT.createParser(text);
        parser.nextToken();
        return parser;
    }

    private static boolean looksLikeJson(String stripped) {
        return stripped.startsWith("{") || stripped.startsWith("[");
    }

    /** An object's member in any letter case, since Umbraco's versions differ in that; else a missing node. */
    public static JsonNode member(JsonNode object, String name) {
        JsonNode exact = object.get(name);
        if (exact != null) {
            return exact;
        }
        for (Map.Entry<String, JsonNode> member : object.properties()) {
            if (member.getKey().equalsIgnoreCase(name)) {
                return member.getValue();
            }
        }
        return MissingNode.getInstance();
    }

    /** Whether there is no value: null, missing or blank text. */
    public static boolean isBlank(JsonNode value) {
        return value.isNull()
                || value.isMissingNode()
                || (value.isTextual() && value.textValue().isBlank());
    }
}
