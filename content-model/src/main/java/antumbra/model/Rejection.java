package antumbra.model;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** A request that cannot be carried out as asked. Nothing has changed, and the message tells the caller why. */
@API(status = API.Status.STABLE)
public final class Rejection extends RuntimeException {
    private static final long serialVersionUID = 1;
    private static final int MAX_QUOTE = 80;

    /** Why, with the HTTP status that says so. */
    public enum Reason {
        INVALID(400),
        FORBIDDEN(403),
        NOT_FOUND(404),
        CONFLICT(409),
        STALE(412),
        TOO_LARGE(413);

        private final int status;

        Reason(int status) {
            this.status = status;
        }

        public int status() {
            return status;
        }
    }

    private final Reason reason;
    private final ProblemCode code;
    private final @Nullable String field;

    public Rejection(Reason reason, @Nullable String field, String message) {
        this(ProblemCode.forStatus(reason.status()), field, message);
    }

    /** @param code one whose status is that of a {@link Reason} */
    public Rejection(ProblemCode code, @Nullable String field, String message) {
        super(field == null ? message : field + ": " + message, null, false, false);
        this.code = code;
        reason = Stream.of(Reason.values())
                .filter(known -> known.status == code.status())
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("A rejection cannot have the code " + code + "."));
        this.field = field;
    }

    public static Rejection invalid(String field, String message) {
        return new Rejection(Reason.INVALID, field, message);
    }

    public static Rejection notFound(String what, Object key) {
        return new Rejection(Reason.NOT_FOUND, null, "There is no " + what + " " + quote(key) + ".");
    }

    public static Rejection forbidden(@Nullable String field, String message) {
        return new Rejection(Reason.FORBIDDEN, field, message);
    }

    public static Rejection conflict(String message) {
        return new Rejection(Reason.CONFLICT, null, message);
    }

    /** A caller's value for use in a message, cut to a readable length. */
    public static String quote(Object value) {
        String text = value instanceof JsonNode json && json.isTextual() ? json.textValue() : value.toString();
        if (text.codePointCount(0, text.length()) > MAX_QUOTE) {
            text = text.substring(0, text.offsetByCodePoints(0, MAX_QUOTE)) + "…";
        }
        return "'" + text.replace('\0', '\uFFFD') + "'";
    }

    public ProblemCode code() {
        return code;
    }

    public Reason reason() {
        return reason;
    }

    /** The field or file at fault, where there is one. */
    public @Nullable String field() {
        return field;
    }

    @Override
    public String getMessage() {
        return requireNonNull(super.getMessage());
    }
}
