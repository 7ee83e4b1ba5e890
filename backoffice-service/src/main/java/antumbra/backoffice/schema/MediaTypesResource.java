package antumbra.backoffice.schema;

import static java.util.Objects.requireNonNullElse;

import antumbra.backoffice.access.CallersStore;
import antumbra.backoffice.access.Group;
import antumbra.backoffice.access.Permit;
import antumbra.backoffice.access.Scope;
import antumbra.backoffice.http.Created;
import antumbra.backoffice.http.Receipt;
import antumbra.backoffice.http.RequestBodies;
import antumbra.schema.BuiltInSchema;
import antumbra.schema.Schema;
import antumbra.store.Committed;
import antumbra.store.media.MediaTypes;
import antumbra.store.replication.ItemKind;
import antumbra.store.schema.SchemaChange;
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
import java.util.function.Function;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

/** Media types. A site that has none gets Umbraco's seven as soon as it uses any. */
@Path("/api/v1/media-types")
@Consumes(MediaType.APPLICATION_JSON)
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Schema")
public final class MediaTypesResource {
    private final CallersStore store;

    MediaTypesResource(CallersStore store) {
        this.store = store;
    }

    @GET
    @Permit(from = Group.WRITER, scope = Scope.SHARED)
    @Operation(summary = "List the media types")
    public List<DocumentTypeBody> list() {
        Schema schema = schema();
        return schema.mediaTypes().stream()
                .map(type -> DocumentTypeBody.of(type, schema))
                .toList();
    }

    @POST
    @Permit(from = Group.ADMINISTRATOR, scope = Scope.SITE)
    @Operation(summary = "Create a media type; it holds a file if it has the property umbracoFile")
    @APIResponse(responseCode = "201", description = "Created")
    public RestResponse<Created> create(@Nullable DocumentTypeBody request) {
        DocumentTypeBody body = RequestBodies.orEmpty(request, DocumentTypeBody.class);
        UUID id = requireNonNullElse(body.id(), UUID.randomUUID());
        return Created.at(
                "/api/v1/media-types/",
                change(change -> Created.requireNew(change.put(body.toType(id, change, true)), id)));
    }

    @GET
    @Path("{key}")
    @Permit(from = Group.WRITER, scope = Scope.SHARED)
    @Operation(summary = "Read a media type")
    public DocumentTypeBody read(@PathParam("key") String key) {
        Schema schema = schema();
        return DocumentTypeBody.of(DocumentTypeBody.require(schema, key, true), schema);
    }

    @PUT
    @Path("{key}")
    @Permit(from = Group.ADMINISTRATOR, scope = Scope.SITE)
    @Operation(summary = "Replace a media type")
    public Receipt replace(@PathParam("key") String key, @Nullable DocumentTypeBody request) {
        DocumentTypeBody body = RequestBodies.orEmpty(request, DocumentTypeBody.class);
        return new Receipt(change(change -> change.put(body.toType(id(change, key), change, true)))
                .position());
    }

    @DELETE
    @Path("{key}")
    @Permit(from = Group.ADMINISTRATOR, scope = Scope.SITE)
    @Operation(summary = "Delete a media type that no item has")
    public Receipt delete(@PathParam("key") String key) {
        return new Receipt(change(change -> change.remove(ItemKind.CONTENT_TYPE, id(change, key)))
                .position());
    }

    private static UUID id(SchemaChange change, String key) {
        return DocumentTypeBody.require(change.result(), key, true).id();
    }

    private Schema schema() {
        return BuiltInSchema.withMediaTypes(store.schema());
    }

    private <T> Committed<T> change(Function<SchemaChange, T> edits) {
        return store.changeSchema(change -> {
            MediaTypes.supply(change);
            return edits.apply(change);
        });
    }
}
