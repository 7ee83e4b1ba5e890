package antumbra.backoffice.documents;

import static java.util.Objects.requireNonNullElse;

import antumbra.backoffice.access.CallersStore;
import antumbra.backoffice.access.Group;
import antumbra.backoffice.access.Permit;
import antumbra.backoffice.access.Scope;
import antumbra.backoffice.access.SignedIn;
import antumbra.backoffice.access.Token;
import antumbra.backoffice.http.Parameters;
import antumbra.backoffice.users.User;
import antumbra.store.AuditEntry;
import antumbra.webhooks.Webhooks;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** The audit trail. */
@Path("/api/v1/audit")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "History")
public final class AuditResource {
    private final CallersStore store;
    private final SignedIn signedIn;

    AuditResource(CallersStore store, SignedIn signedIn) {
        this.signedIn = signedIn;
        this.store = store;
    }

    @GET
    @Permit(from = Group.WRITER, scope = Scope.FILTERED)
    @Operation(summary = "List who did what, newest first; pass the last entry's id as before to go on")
    public List<AuditEntry> list(
            @QueryParam("subject") @Nullable UUID subject,
            @QueryParam("before") @Nullable Long before,
            @QueryParam("take") @DefaultValue("100") int take) {
        List<String> hidden = signedIn.administersSite()
                ? List.of()
                : List.of(User.AUDIT_KIND, Token.AUDIT_KIND, Webhooks.AUDIT_KIND);
        return store.read(reading -> AuditEntry.list(
                reading,
                store.caller(),
                hidden,
                subject,
                requireNonNullElse(before, Long.MAX_VALUE),
                Parameters.take(take)));
    }
}
