package antumbra.backoffice.documents;

import antumbra.backoffice.access.CallersStore;
import antumbra.backoffice.access.Group;
import antumbra.backoffice.access.Permit;
import antumbra.backoffice.access.Scope;
import antumbra.backoffice.http.Parameters;
import antumbra.backoffice.http.Receipt;
import antumbra.store.Slice;
import antumbra.store.documents.DocumentQueries;
import antumbra.store.documents.DocumentSummary;
import antumbra.store.documents.EmptyTrash;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** The recycle bin. */
@Path("/api/v1/trash")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Documents")
public final class TrashResource {
    private final CallersStore store;

    TrashResource(CallersStore store) {
        this.store = store;
    }

    @GET
    @Permit(from = Group.WRITER, scope = Scope.FILTERED)
    @Operation(summary = "List the trashed branches, newest first")
    public Slice<DocumentSummary> list(
            @QueryParam("skip") @DefaultValue("0") int skip, @QueryParam("take") @DefaultValue("100") int take) {
        return store.read(reading -> new DocumentQueries(reading).trash(store.caller(), skip, Parameters.take(take)));
    }

    @DELETE
    @Permit(from = Group.EDITOR, scope = Scope.FILTERED)
    @Operation(summary = "Delete everything in the trash for good")
    public Receipt empty() {
        return new Receipt(store.perform(new EmptyTrash(store.caller())).position());
    }
}
