package antumbra.backoffice.documents;

import antumbra.backoffice.access.CallersStore;
import antumbra.backoffice.access.Group;
import antumbra.backoffice.access.Permit;
import antumbra.backoffice.access.Scope;
import antumbra.backoffice.http.Parameters;
import antumbra.backoffice.http.Receipt;
import antumbra.routing.Redirect;
import antumbra.store.Slice;
import antumbra.store.documents.Redirects;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** The former addresses that renames and moves have left. */
@Path("/api/v1/redirects")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "History")
public final class RedirectsResource {
    private final CallersStore store;

    RedirectsResource(CallersStore store) {
        this.store = store;
    }

    @GET
    @Permit(from = Group.WRITER, scope = Scope.FILTERED)
    @Operation(summary = "List the redirects to one document or to any, newest first")
    public Slice<Redirect> list(
            @QueryParam("documentId") @Nullable UUID document,
            @QueryParam("skip") @DefaultValue("0") int skip,
            @QueryParam("take") @DefaultValue("100") int take) {
        return store.read(reading -> Redirects.list(reading, store.caller(), document, skip, Parameters.take(take)));
    }

    @DELETE
    @Path("{id}")
    @Permit(from = Group.EDITOR, scope = Scope.FILTERED)
    @Operation(summary = "Delete a redirect, for its page and that page's descendants")
    public Receipt delete(@PathParam("id") UUID id) {
        return new Receipt(store.perform(Redirects.delete(store.caller(), id)).position());
    }
}
