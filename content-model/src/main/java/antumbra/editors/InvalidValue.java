package antumbra.editors;

import static java.util.Objects.requireNonNull;

import antumbra.model.Rejection;
import com.fasterxml.jackson.databind.JsonNode;
import org.apiguardian.api.API;

/** A value that its editor cannot read. */
@API(status = API.Status.STABLE)
public final class InvalidValue extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** @param expected what would have been right, such as "a whole number" */
    public InvalidValue(JsonNode value, String expected) {
        super("expected " + expected + ", but got " + Rejection.quote(value) + ".", null, false, false);
    }

    @Override
    public String getMessage() {
        return requireNonNull(super.getMessage());
    }
}
