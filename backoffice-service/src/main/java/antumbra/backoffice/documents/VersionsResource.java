package antumbra.backoffice.documents;

import antumbra.backoffice.access.CallersStore;
import antumbra.backoffice.access.Group;
import antumbra.backoffice.access.Permit;
import antumbra.backoffice.access.Scope;
import antumbra.backoffice.http.Parameters;
import antumbra.backoffice.http.Receipt;
import antumbra.backoffice.http.RequestBodies;
import antumbra.content.Content;
import antumbra.store.Slice;
import antumbra.store.documents.DocumentQueries;
import antumbra.store.documents.InboundLink;
import antumbra.store.documents.Rollback;
import antumbra.store.documents.Versions;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

/** A document's history, and what links to it. */
@Path("/api/v1/documents")
@Consumes(MediaType.APPLICATION_JSON)
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "History")
public final class VersionsResource {
    /** Without a culture, every language that the version has is rolled back. */
    public record RollbackOptions(UUID versionId, @Nullable String culture) {}

    private final CallersStore store;

    VersionsResource(CallersStore store) {

        this.store = store;
    }

    @GET
    @Path("{id}/versions")
    @Permit(from = Group.WRITER, scope = Scope.DOCUMENT)
    @Operation(summary = "List a document's versions, newest first")
    public Slice<Versions.Version> list(
            @PathParam("id") UUID id,
            @QueryParam("skip") @DefaultValue("0") int skip,
            @QueryParam("take") @DefaultValue("100") int take) {
        return store.read(reading -> Versions.list(reading, id, skip, Parameters.take(take)));
    }

    @GET
    @Path("{id}/versions/{version}")
    @Permit(from = Group.WRITER, scope = Scope.DOCUMENT)
    @Operation(summary = "Read one version, in all its languages")
    public Content read(@PathParam("id") UUID id, @PathParam("version") UUID version) {
        return store.read(reading -> Versions.content(id, version));
    }

    @GET
    @Path("{id}/versions/{version}/diff")
    @Permit(from = Group.WRITER, scope = Scope.DOCUMENT)
    @Operation(summary = "List what changed from a version to another, or to the draft")
    public List<Versions.Difference> diff(
            @PathParam("id") UUID id, @PathParam("version") UUID version, @QueryParam("to") @Nullable UUID to) {
        return store.read(reading -> Versions.diff(id, version, to));
    }

    @POST
    @Path("{id}/rollback")
    @Permit(from = Group.WRITER, scope = Scope.DOCUMENT)
    @Operation(summary = "Make an earlier version the draft")
    public RestResponse<Receipt> rollback(
            @PathParam("id") UUID id,
            @HeaderParam("If-Match") @Nullable String ifMatch,
            @Nullable RollbackOptions request) {
        RollbackOptions options = RequestBodies.orEmpty(request, RollbackOptions.class);
        return store.change(new Rollback(Parameters.target(id, ifMatch), options.versionId(), options.culture()));
    }

    @GET
    @Path("{id}/inbound-links")
    @Permit(from = Group.WRITER, scope = Scope.DOCUMENT)
    @Operation(summary = "List the documents that link to this one")
    public Slice<InboundLink> inboundLinks(
            @PathParam("id") UUID id,
            @QueryParam("skip") @DefaultValue("0") int skip,
            @QueryParam("take") @DefaultValue("100") int take) {
        return store.read(reading -> InboundLink.to(
                reading, store.caller(), new DocumentQueries(reading).require(id), skip, Parameters.take(take)));
    }
}
