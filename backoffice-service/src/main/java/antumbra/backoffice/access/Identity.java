package antumbra.backoffice.access;

import antumbra.model.Rejection;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A user or a token, as it is at the time of a request.
 *
 * @param login what the audit trail calls it
 * @param session null for a token
 */
public record Identity(
        UUID id,
        String login,
        String name,
        Group group,
        @Nullable UUID branch,
        boolean readOnly,
        @Nullable Secret session) {
    public void requireWriteAccess() {
        if (readOnly) {
            throw Rejection.forbidden(null, "This token can only read.");
        }
    }
}
