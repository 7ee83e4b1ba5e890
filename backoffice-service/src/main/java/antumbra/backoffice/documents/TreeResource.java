package antumbra.backoffice.documents;

import antumbra.backoffice.access.CallersStore;
import antumbra.backoffice.access.Group;
import antumbra.backoffice.access.Permit;
import antumbra.backoffice.access.Scope;
import antumbra.backoffice.http.Created;
import antumbra.backoffice.http.Parameters;
import antumbra.backoffice.http.Receipt;
import antumbra.backoffice.http.RequestBodies;
import antumbra.store.documents.Copy;
import antumbra.store.documents.DocumentQueries;
import antumbra.store.documents.Protect;
import antumbra.store.documents.SortChildren;
import antumbra.store.schema.SetDomains;
import com.fasterxml.jackson.annotation.JsonProperty;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

/** Arranging the tree, and saying who reaches a branch and at which address. */
@Path("/api/v1/documents")
@Consumes(MediaType.APPLICATION_JSON)
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Documents")
public final class TreeResource {
    /** The copy's parent; null for the root. */
    public record CopyOptions(
            @JsonProperty(required = true) @Nullable UUID parentId, boolean descendants) {}

    /** The children that come first, in order. Without a parent, the roots are sorted. */
    public record Order(@Nullable UUID parentId, List<UUID> ids) {}

    /** Whether the branch is kept from the public. */
    public record Protection(@JsonProperty("protected") Boolean restricted) {}

    /** All of a document's domains. */
    public record Domains(List<SetDomains.Binding> domains) {}

    private final CallersStore store;

    TreeResource(CallersStore store) {

        this.store = store;
    }

    @POST
    @Path("{id}/copy")
    @Permit(from = Group.WRITER, scope = Scope.DOCUMENT)
    @Operation(summary = "Copy a document, alone or with its descendants, unpublished")
    @APIResponse(responseCode = "201", description = "Created")
    public RestResponse<Created> copy(
            @PathParam("id") UUID id,
            @HeaderParam("If-Match") @Nullable String ifMatch,
            @Nullable CopyOptions request) {
        CopyOptions options = RequestBodies.orEmpty(request, CopyOptions.class);

        return Created.at(
                "/api/v1/documents/",
                store.perform(new Copy(Parameters.target(id, ifMatch), options.parentId(), options.descendants())));
    }

    @POST
    @Path("sort")
    @Permit(from = Group.WRITER, scope = Scope.FILTERED)
    @Operation(summary = "Sort a document's children, or the roots")
    public Receipt sort(@Nullable Order request) {
        Order order = RequestBodies.orEmpty(request, Order.class);

        return new Receipt(
                store.perform(new SortChildren(order.parentId(), order.ids())).position());
    }

    @PUT
    @Path("{id}/protection")
    @Permit(from = Group.EDITOR, scope = Scope.DOCUMENT)
    @Operation(summary = "Keep a branch from the public, or give it back")
    public RestResponse<Receipt> protect(
            @PathParam("id") UUID id, @HeaderParam("If-Match") @Nullable String ifMatch, @Nullable Protection request) {
        return store.change(new Protect(
                Parameters.target(id, ifMatch),
                RequestBodies.orEmpty(request, Protection.class).restricted()));
    }

    @GET
    @Path("{id}/domains")
    @Permit(from = Group.WRITER, scope = Scope.DOCUMENT)
    @Operation(summary = "List the domains that are bound to a document")
    public Domains domains(@PathParam("id") UUID id) {
        return store.read(reading ->
                new Domains(reading.schema().domains(new DocumentQueries(reading).require(id)).stream()
                        .map(domain -> new SetDomains.Binding(domain.name(), domain.culture()))
                        .toList()));
    }

    @PUT
    @Path("{id}/domains")
    @Permit(from = Group.ADMINISTRATOR, scope = Scope.SITE)
    @Operation(summary = "Replace the domains that are bound to a document")
    public Receipt bind(
            @PathParam("id") UUID id, @HeaderParam("If-Match") @Nullable String ifMatch, @Nullable Domains request) {
        return new Receipt(store.perform(new SetDomains(
                        Parameters.target(id, ifMatch),
                        RequestBodies.orEmpty(request, Domains.class).domains()))
                .position());
    }
}
