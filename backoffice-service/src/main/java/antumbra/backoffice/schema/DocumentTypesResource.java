package antumbra.backoffice.schema;

import static java.util.Objects.requireNonNullElse;

import antumbra.backoffice.access.CallersStore;
import antumbra.backoffice.access.Group;
import antumbra.backoffice.access.Permit;
import antumbra.backoffice.access.Scope;
import antumbra.backoffice.http.Created;
import antumbra.backoffice.http.Receipt;
import antumbra.backoffice.http.RequestBodies;
import antumbra.schema.ContentType;
import antumbra.schema.Schema;
import antumbra.store.replication.ItemKind;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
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

/** Document and element types. A key is an id or an alias. */
@Path("/api/v1/document-types")
@Consumes(MediaType.APPLICATION_JSON)
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Schema")
public final class DocumentTypesResource {
    private final CallersStore store;

    DocumentTypesResource(CallersStore store) {
        this.store = store;
    }

    @GET
    @Permit(from = Group.WRITER, scope = Scope.SHARED)
    @Operation(summary = "List the document and element types")
    public List<DocumentTypeBody> list() {
        Schema schema = store.schema();
        return schema.contentTypes().stream()
                .filter(type -> type.kind() != ContentType.Kind.MEDIA)
                .map(type -> DocumentTypeBody.of(type, schema))
                .toList();
    }

    @POST
    @Permit(from = Group.ADMINISTRATOR, scope = Scope.SITE)
    @Operation(summary = "Create a type")
    @APIResponse(responseCode = "201", description = "Created")
    public RestResponse<Created> create(@Nullable DocumentTypeBody request) {
        DocumentTypeBody body = RequestBodies.orEmpty(request, DocumentTypeBody.class);
        UUID id = requireNonNullElse(body.id(), UUID.randomUUID());
        return Created.at(
                "/api/v1/document-types/",
                store.changeSchema(change -> Created.requireNew(change.put(body.toType(id, change, false)), id)));
    }

    @GET
    @Path("{key}")
    @Permit(from = Group.WRITER, scope = Scope.SHARED)
    @Operation(summary = "Read a type")
    public DocumentTypeBody read(@PathParam("key") String key) {
        Schema schema = store.schema();
        return DocumentTypeBody.of(require(schema, key), schema);
    }

    @PUT
    @Path("{key}")
    @Permit(from = Group.ADMINISTRATOR, scope = Scope.SITE)
    @Operation(summary = "Replace a type; the values of a property that goes are kept, unseen")
    public Receipt replace(@PathParam("key") String key, @Nullable DocumentTypeBody request) {
        DocumentTypeBody body = RequestBodies.orEmpty(request, DocumentTypeBody.class);
        return new Receipt(store.changeSchema(change ->
                        change.put(body.toType(require(change.result(), key).id(), change, false)))
                .position());
    }

    @DELETE
    @Path("{key}")
    @Permit(from = Group.ADMINISTRATOR, scope = Scope.SITE)
    @Operation(summary = "Delete a type that no document has")
    public Receipt delete(@PathParam("key") String key) {
        return new Receipt(store.changeSchema(change -> change.remove(
                        ItemKind.CONTENT_TYPE, require(change.result(), key).id()))
                .position());
    }

    private static ContentType require(Schema schema, String key) {
        return DocumentTypeBody.require(schema, key, false);
    }
}
