package antumbra.backoffice.http;

import antumbra.model.Json;
import antumbra.model.Rejection;
import antumbra.model.Texts;
import antumbra.store.Room;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException;
import jakarta.annotation.Priority;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.lang.annotation.Annotation;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads every JSON request body, strictly, so that a mistake is named instead of ignored. */
@jakarta.ws.rs.ext.Provider
@Consumes({MediaType.APPLICATION_JSON, "application/merge-patch+json"})
@Priority(Priorities.USER - 1000)
public final class RequestBodies implements jakarta.ws.rs.ext.MessageBodyReader<Record> {

    private static final int MAX_NESTING = 200;
    private static final int MAX_TOKENS = 1_000_000;
    private static final ObjectMapper STRICT = strictMapper();

    private final BodyAllowance allowance;
    private final Room room;

    RequestBodies(BodyAllowance allowance, Room room) {
        this.allowance = allowance;
        this.room = room;
    }

    private static ObjectMapper strictMapper() {
        ObjectMapper mapper = Json.MAPPER
                .copy()
                .enable(
                        DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES,
                        DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                .disable(DeserializationFeature.ACCEPT_FLOAT_AS_INT)
                .enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION);
        mapper.getFactory()
                .setStreamReadConstraints(StreamReadConstraints.builder()
                        .maxNestingDepth(MAX_NESTING)
                        .maxTokenCount(MAX_TOKENS)
                        .build());
        return mapper;
    }

    @Override
    public boolean isReadable(
            Class<?> type, java.lang.reflect.Type generic, Annotation[] annotations, MediaType mediaType) {
        return type.isRecord();
    }

    @Override
    public Record readFrom(
            Class<Record> type,
            java.lang.reflect.Type generic,
            Annotation[] annotations,
            MediaType mediaType,
            MultivaluedMap<String, String> headers,
            InputStream input)
            throws IOException {
        byte[] head = input.readNBytes(Room.SMALL_BYTES + 1);
        return bind(
                parse(
                        head.length <= Room.SMALL_BYTES
                                ? head
                                : readLarge(head, input, headers.getFirst("Content-Length"))),
                type);
    }

    private byte[] readLarge(byte[] head, InputStream rest, @Nullable String statedLength) throws IOException {
        if (!allowance.allowsLarge()) {
            throw allowance.tooLarge();
        }
        int limit = BodyAllowance.MAX_MEGABYTES << 20;
        room.make(statedLength == null ? limit : Math.min(limit, Long.parseLong(statedLength)));
        byte[] bytes = new SequenceInputStream(new ByteArrayInputStream(head), rest).readNBytes(limit + 1);
        if (bytes.length > limit) {
            throw allowance.tooLarge();
        }
        return bytes;
    }

    private static Rejection tooLarge(String limit) {
        return new Rejection(Rejection.Reason.TOO_LARGE, "body", "a request can " + limit + ".");
    }

    /** The body, or where the request had none, what {@code {}} would have given. */
    public static <T extends Record> T orEmpty(@Nullable T body, Class<T> type) {
        return body == null ? bind(Json.object(), type) : body;
    }

    private static JsonNode parse(byte[] bytes) {
        JsonNode json;
        try {
            json = STRICT.readTree(bytes);
        } catch (JsonProcessingException malformed) {
            if (malformed instanceof StreamConstraintsException
                    && malformed.getOriginalMessage().startsWith("Token count")) {
                throw tooLarge(String.format(Locale.ROOT, "hold at most %,d names, values and brackets", MAX_TOKENS));
            }
            JsonLocation at = malformed.getLocation();
            String where = at == null ? "" : " at line " + at.getLineNr() + ", column " + at.getColumnNr();
            throw Rejection.invalid(
                    "body",
                    "malformed JSON" + where + ": "
                            + malformed
                                    .getOriginalMessage()
                                    .replaceAll(
                                            " \\((start marker|for \\w+ starting) at.*|, from `.*`| \\(bound as.*",
                                            ""));
        } catch (IOException undecodable) {
            throw Rejection.invalid("body", "malformed JSON: " + undecodable.getMessage());
        }
        if (json.isMissingNode()) {
            return Json.object();
        }
        if (!json.isObject()) {
            throw Rejection.invalid("body", "expected a JSON object.");
        }
        Texts.check("", json);
        return json;
    }

    private static <T extends Record> T bind(JsonNode json, Class<T> type) {
        try {
            T body = STRICT.treeToValue(json, type);
            requirePresent("", body);
            return body;
        } catch (UnrecognizedPropertyException unknown) {
            throw Rejection.invalid(
                    field(unknown),
                    "no such field; known are "
                            + unknown.getKnownPropertyIds().stream()
                                    .map(String::valueOf)
                                    .sorted()
                                    .toList() + ".");
        } catch (MismatchedInputException mismatch) {
            throw Rejection.invalid(field(mismatch), "expected " + expectation(mismatch.getTargetType()) + ".");
        } catch (JsonProcessingException unfit) {
            throw Rejection.invalid(
                    unfit instanceof JsonMappingException mapping ? field(mapping) : "body",
                    unfit.getOriginalMessage());
        }
    }

    /** A record's component is required unless it is declared nullable, and no list holds a null. */
    private static void requirePresent(String field, @Nullable Object value) {
        if (value == null) {
            throw Rejection.invalid(field, "a value is required.");
        }
        if (value instanceof List<?> list) {
            for (int i = 0; i < list.size(); i++) {
                requirePresent(field + "[" + i + "]", list.get(i));
            }
        } else if (value instanceof Record record) {
            for (java.lang.reflect.RecordComponent component : record.getClass().getRecordComponents()) {
                Object member = member(record, component);
                if (member != null || !component.getAnnotatedType().isAnnotationPresent(Nullable.class)) {
                    JsonProperty renamed = component.getAccessor().getAnnotation(JsonProperty.class);
                    String name = renamed == null || renamed.value().isEmpty() ? component.getName() : renamed.value();
                    requirePresent(field.isEmpty() ? name : field + "." + name, member);
                }
            }
        }
    }

    private static @Nullable Object member(Record record, java.lang.reflect.RecordComponent component) {
        try {
            component.getAccessor().setAccessible(true);
            return component.getAccessor().invoke(record);
        } catch (ReflectiveOperationException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    private static String field(JsonMappingException failure) {
        String path = failure.getPath().stream()
                .map(step -> step.getFieldName() == null ? "[" + step.getIndex() + "]" : "." + step.getFieldName())
                .collect(Collectors.joining());
        return path.isEmpty() ? "body" : path.substring(1);
    }

    private static String expectation(@Nullable Class<?> type) {
        if (type != null && type.isEnum()) {
            return "one of " + Json.write(type.getEnumConstants());
        }
        return switch (type == null ? "" : type.getSimpleName()) {
            case "UUID" -> "an id such as 7c1e52aa-0b3d-4f60-9a11-5d2c8e47b901";
            case "String" -> "text";
            case "Boolean", "boolean" -> "true or false";
            case "Integer", "int", "Long", "long" -> "a whole number";
            case "List", "ArrayList" -> "a list";
            default -> "an object";
        };
    }
}
