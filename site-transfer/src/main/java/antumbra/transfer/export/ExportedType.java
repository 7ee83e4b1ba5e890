package antumbra.transfer.export;

import antumbra.model.Rejection;
import antumbra.schema.ContentType;
import java.util.List;
import java.util.UUID;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * A content type whose references to other types are not resolved yet.
 *
 * @param type with no compositions or allowed children of its own; the latter are null where any child is allowed
 */
@API(status = API.Status.INTERNAL)
public record ExportedType(ContentType type, List<Reference> compositions, List<Reference> allowedChildren) {
    /** Another type, by its key or else by its alias. */
    public record Reference(@Nullable UUID id, String alias) {
        public static Reference to(String alias) {
            return new Reference(null, alias);
        }

        @Override
        public String toString() {
            return Rejection.quote(alias.isEmpty() ? String.valueOf(id) : alias);
        }
    }
}
