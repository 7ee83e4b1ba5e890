package antumbra.backoffice.schema;

import static java.util.Objects.requireNonNullElse;

import antumbra.backoffice.access.CallersStore;
import antumbra.backoffice.access.Group;
import antumbra.backoffice.access.Permit;
import antumbra.backoffice.access.Scope;
import antumbra.backoffice.http.Created;
import antumbra.backoffice.http.Receipt;
import antumbra.backoffice.http.RequestBodies;
import antumbra.model.Json;
import antumbra.model.Rejection;
import antumbra.model.Texts;
import antumbra.schema.DataType;
import antumbra.schema.Schema;
import antumbra.store.replication.ItemKind;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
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
import java.util.Map;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

/** Property editors with their configuration. */
@Path("/api/v1/data-types")
@Consumes(MediaType.APPLICATION_JSON)
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Schema")
public final class DataTypesResource {
    /** The configuration has Umbraco's keys, such as {@code multiple} for a dropdown. */
    public record DataTypeBody(
            @Nullable UUID id,
            String name,
            String editor,
            @Nullable String editorUi,
            @Nullable String folder,
            @Nullable Map<String, JsonNode> configuration) {
        DataType toType(UUID typeId) {
            ObjectNode settings = Json.object().setAll(requireNonNullElse(configuration, Map.<String, JsonNode>of()));
            return new DataType(
                    typeId, Texts.name("name", name), Texts.name("editor", editor), editorUi, folder, settings);
        }
    }

    private final CallersStore store;

    DataTypesResource(CallersStore store) {
        this.store = store;
    }

    @GET
    @Permit(from = Group.WRITER, scope = Scope.SHARED)
    @Operation(summary = "List the data types")
    public List<DataType> list() {
        return store.schema().dataTypes();
    }

    @POST
    @Permit(from = Group.ADMINISTRATOR, scope = Scope.SITE)
    @Operation(summary = "Create a data type")
    @APIResponse(responseCode = "201", description = "Created")
    public RestResponse<Created> create(@Nullable DataTypeBody request) {
        DataTypeBody body = RequestBodies.orEmpty(request, DataTypeBody.class);
        UUID id = requireNonNullElse(body.id(), UUID.randomUUID());
        return Created.at(
                "/api/v1/data-types/",
                store.changeSchema(change -> Created.requireNew(change.put(body.toType(id)), id)));
    }

    @GET
    @Path("{id}")
    @Permit(from = Group.WRITER, scope = Scope.SHARED)
    @Operation(summary = "Read a data type")
    public DataType read(@PathParam("id") UUID id) {
        return require(store.schema(), id);
    }

    @PUT
    @Path("{id}")
    @Permit(from = Group.ADMINISTRATOR, scope = Scope.SITE)
    @Operation(summary = "Replace a data type; a stored value that no longer suits it is kept, and served as null")
    public Receipt replace(@PathParam("id") UUID id, @Nullable DataTypeBody request) {
        DataTypeBody body = RequestBodies.orEmpty(request, DataTypeBody.class);
        return new Receipt(store.changeSchema(change ->
                        change.put(body.toType(require(change.result(), id).id())))
                .position());
    }

    @DELETE
    @Path("{id}")
    @Permit(from = Group.ADMINISTRATOR, scope = Scope.SITE)
    @Operation(summary = "Delete a data type that no property has")
    public Receipt delete(@PathParam("id") UUID id) {
        return new Receipt(store.changeSchema(change -> change.remove(
                        ItemKind.DATA_TYPE, require(change.result(), id).id()))
                .position());
    }

    private static DataType require(Schema schema, UUID id) {
        DataType type = schema.dataType(id);
        if (type == null) {
            throw Rejection.notFound("data type", id);
        }
        return type;
    }
}
