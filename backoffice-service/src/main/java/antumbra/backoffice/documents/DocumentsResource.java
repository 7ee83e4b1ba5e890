package antumbra.backoffice.documents;

import static java.util.Objects.requireNonNullElse;

import antumbra.backoffice.access.CallersStore;
import antumbra.backoffice.access.Group;
import antumbra.backoffice.access.Permit;
import antumbra.backoffice.access.Scope;
import antumbra.backoffice.http.Created;
import antumbra.backoffice.http.Parameters;
import antumbra.backoffice.http.Receipt;
import antumbra.backoffice.http.RequestBodies;
import antumbra.model.ProblemCode;
import antumbra.model.Rejection;
import antumbra.store.Committed;
import antumbra.store.Slice;
import antumbra.store.documents.CreateDocument;
import antumbra.store.documents.Delete;
import antumbra.store.documents.DocumentDetail;
import antumbra.store.documents.DocumentQueries;
import antumbra.store.documents.DocumentSearch;
import antumbra.store.documents.DocumentSummary;
import antumbra.store.documents.DraftEdit;
import antumbra.store.documents.SaveDraft;
import com.fasterxml.jackson.databind.JsonNode;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

/** Reading and writing drafts. */
@Path("/api/v1/documents")
@Consumes(MediaType.APPLICATION_JSON)
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Documents")
public final class DocumentsResource {
    /** A new document. Without a parent it is a root. */
    public record NewDocument(
            @Nullable UUID id,
            String contentType,
            @Nullable UUID parentId,
            String name,
            @Nullable String culture,
            @Nullable Map<String, JsonNode> values) {}

    /** Changes to a draft in one language. A null value clears a property. */
    public record DraftChanges(
            @Nullable String name,
            @Nullable String culture,
            @Nullable String segment,
            @Nullable Map<String, JsonNode> values) {}

    private final CallersStore store;

    DocumentsResource(CallersStore store) {

        this.store = store;
    }

    @GET
    @Permit(from = Group.WRITER, scope = Scope.FILTERED)
    @Operation(summary = "List a document's children, or the roots")
    public Slice<DocumentSummary> children(
            @QueryParam("parentId") @Nullable UUID parentId,
            @QueryParam("skip") @DefaultValue("0") int skip,
            @QueryParam("take") @DefaultValue("100") int take) {
        if (parentId == null) {
            return store.read(
                    reading -> new DocumentQueries(reading).roots(store.caller(), skip, Parameters.take(take)));
        }
        store.requireInBranch("parentId", parentId);
        return store.read(reading -> new DocumentQueries(reading).children(parentId, skip, Parameters.take(take)));
    }

    @GET
    @Path("search")
    @Permit(from = Group.WRITER, scope = Scope.FILTERED)
    @Operation(summary = "Find documents by a part of their draft's name in any language, or by id")
    public Slice<DocumentSummary> search(
            @QueryParam("q") @Nullable String q, @QueryParam("take") @DefaultValue("20") int take) {
        String text = Parameters.searchText(q);
        return text == null
                ? new Slice<>(0, List.of())
                : store.read(reading -> new DocumentSearch(reading, store.caller()).find(text, Parameters.take(take)));
    }

    @GET
    @Path("{id}/ancestors")
    @Permit(from = Group.WRITER, scope = Scope.DOCUMENT)
    @Operation(summary = "List a document's ancestors, root first")
    public List<DocumentSummary> ancestors(@PathParam("id") UUID id) {
        return store.read(reading -> new DocumentQueries(reading).ancestors(id, store.caller()));
    }

    @POST
    @Permit(from = Group.WRITER, scope = Scope.FILTERED)
    @Operation(summary = "Create an unpublished document")
    @APIResponse(responseCode = "201", description = "Created")
    public RestResponse<Created> create(@Nullable NewDocument request) {
        NewDocument body = RequestBodies.orEmpty(request, NewDocument.class);

        if (body.id() != null && store.caller().branch() != null) {
            store.requireInBranch("parentId", body.parentId());
            // A deleted page's id would bring what was trashed from it, and its audit trail, into the branch.
            throw new Rejection(
                    ProblemCode.OUTSIDE_BRANCH,
                    "id",
                    "someone who is limited to a branch cannot choose a document's id.");
        }
        UUID id = requireNonNullElse(body.id(), UUID.randomUUID());
        DraftEdit content = new DraftEdit(body.culture(), body.name(), requireNonNullElse(body.values(), Map.of()));
        Committed<Long> committed = store.perform(new CreateDocument(id, body.contentType(), body.parentId(), content));
        return RestResponse.ResponseBuilder.<Created>created(URI.create("/api/v1/documents/" + id))
                .entity(new Created(id, committed.position()))
                .tag(committed.result().toString())
                .build();
    }

    @GET
    @Path("{id}")
    @Permit(from = Group.WRITER, scope = Scope.DOCUMENT)
    @Operation(summary = "Read a document's draft in one language")
    public RestResponse<DocumentDetail> read(
            @PathParam("id") UUID id,
            @QueryParam("culture") @Nullable String culture,
            @QueryParam("segment") @Nullable String segment) {
        DocumentDetail detail = store.read(reading -> new DocumentQueries(reading).detail(id, culture, segment));
        return RestResponse.ResponseBuilder.ok(detail)
                .tag(Long.toString(detail.revision()))
                .build();
    }

    @PATCH
    @Path("{id}")
    @Consumes({MediaType.APPLICATION_JSON, "application/merge-patch+json"})
    @Permit(from = Group.WRITER, scope = Scope.DOCUMENT)
    @Operation(summary = "Save the draft")
    public RestResponse<Receipt> save(
            @PathParam("id") UUID id,
            @HeaderParam("If-Match") @Nullable String ifMatch,
            @Nullable DraftChanges request) {
        DraftChanges body = RequestBodies.orEmpty(request, DraftChanges.class);
        DraftEdit content =
                new DraftEdit(body.culture(), body.name(), requireNonNullElse(body.values(), Map.of()), body.segment());
        return store.change(new SaveDraft(Parameters.target(id, ifMatch), content));
    }

    @DELETE
    @Path("{id}")
    @Permit(from = Group.EDITOR, scope = Scope.DESCENDANT)
    @Operation(summary = "Delete a document, its descendants and all their versions for good")
    public Receipt delete(@PathParam("id") UUID id, @HeaderParam("If-Match") @Nullable String ifMatch) {
        return new Receipt(
                store.perform(new Delete(Parameters.target(id, ifMatch))).position());
    }
}
