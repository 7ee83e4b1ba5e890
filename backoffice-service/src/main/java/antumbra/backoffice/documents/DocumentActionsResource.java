package antumbra.backoffice.documents;

import static java.util.Objects.requireNonNullElse;

import antumbra.backoffice.access.CallersStore;
import antumbra.backoffice.access.Group;
import antumbra.backoffice.access.Permit;
import antumbra.backoffice.access.Scope;
import antumbra.backoffice.http.Parameters;
import antumbra.backoffice.http.Receipt;
import antumbra.backoffice.http.RequestBodies;
import antumbra.store.documents.Move;
import antumbra.store.documents.Publish;
import antumbra.store.documents.PublishBranch;
import antumbra.store.documents.Restore;
import antumbra.store.documents.Target;
import antumbra.store.documents.Trash;
import antumbra.store.documents.Unpublish;
import com.fasterxml.jackson.annotation.JsonProperty;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

/** What an editor does to a document besides writing it. Every action honours {@code If-Match}. */
@Path("/api/v1/documents")
@Consumes(MediaType.APPLICATION_JSON)
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Documents")
public final class DocumentActionsResource {
    /** Without cultures, every language that the draft has is published. */
    public record PublishOptions(
            @Nullable List<String> cultures,
            @Nullable Boolean descendants,
            @Nullable Boolean includeUnpublished) {}

    /** Without cultures, every language is withdrawn. */
    public record UnpublishOptions(@Nullable List<String> cultures) {}

    /** The new parent; null for the root. */
    public record Destination(
            @JsonProperty(required = true) @Nullable UUID parentId) {}

    /** Without a parent, the document goes back to where it was. */
    public record RestoreOptions(@Nullable UUID parentId) {}

    private final CallersStore store;

    DocumentActionsResource(CallersStore store) {

        this.store = store;
    }

    @POST
    @Path("{id}/publish")
    @Permit(from = Group.EDITOR, scope = Scope.DOCUMENT)
    @Operation(summary = "Publish the draft, alone or with its descendants")
    public RestResponse<Receipt> publish(
            @PathParam("id") UUID id,
            @HeaderParam("If-Match") @Nullable String ifMatch,
            @Nullable PublishOptions request) {
        PublishOptions options = RequestBodies.orEmpty(request, PublishOptions.class);
        Target target = Parameters.target(id, ifMatch);
        return store.change(
                requireNonNullElse(options.descendants(), false)
                        ? new PublishBranch(
                                target, options.cultures(), requireNonNullElse(options.includeUnpublished(), true))
                        : new Publish(target, options.cultures()));
    }

    @POST
    @Path("{id}/unpublish")
    @Permit(from = Group.EDITOR, scope = Scope.DOCUMENT)
    @Operation(summary = "Withdraw a document, and with it its descendants")
    public RestResponse<Receipt> unpublish(
            @PathParam("id") UUID id,
            @HeaderParam("If-Match") @Nullable String ifMatch,
            @Nullable UnpublishOptions request) {
        return store.change(new Unpublish(
                Parameters.target(id, ifMatch),
                RequestBodies.orEmpty(request, UnpublishOptions.class).cultures()));
    }

    @POST
    @Path("{id}/move")
    @Permit(from = Group.WRITER, scope = Scope.DESCENDANT)
    @Operation(summary = "Move a branch beneath another parent")
    public RestResponse<Receipt> move(
            @PathParam("id") UUID id,
            @HeaderParam("If-Match") @Nullable String ifMatch,
            @Nullable Destination request) {
        UUID parentId = RequestBodies.orEmpty(request, Destination.class).parentId();

        return store.change(new Move(Parameters.target(id, ifMatch), parentId));
    }

    @POST
    @Path("{id}/trash")
    @Permit(from = Group.WRITER, scope = Scope.DESCENDANT)
    @Operation(summary = "Move a branch to the trash")
    public RestResponse<Receipt> trash(@PathParam("id") UUID id, @HeaderParam("If-Match") @Nullable String ifMatch) {
        return store.change(new Trash(Parameters.target(id, ifMatch)));
    }

    @POST
    @Path("{id}/restore")
    @Permit(from = Group.WRITER, scope = Scope.DESCENDANT)
    @Operation(summary = "Take a branch out of the trash; its top comes back unpublished")
    public RestResponse<Receipt> restore(
            @PathParam("id") UUID id,
            @HeaderParam("If-Match") @Nullable String ifMatch,
            @Nullable RestoreOptions request) {
        UUID parentId = RequestBodies.orEmpty(request, RestoreOptions.class).parentId();

        return store.change(new Restore(Parameters.target(id, ifMatch), parentId));
    }
}
