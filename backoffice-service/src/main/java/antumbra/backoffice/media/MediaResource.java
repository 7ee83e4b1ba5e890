package antumbra.backoffice.media;

import static java.util.Objects.requireNonNullElse;

import antumbra.backoffice.access.CallersStore;
import antumbra.backoffice.access.Group;
import antumbra.backoffice.access.Permit;
import antumbra.backoffice.access.Scope;
import antumbra.backoffice.documents.DocumentActionsResource;
import antumbra.backoffice.documents.TreeResource;
import antumbra.backoffice.http.Created;
import antumbra.backoffice.http.Parameters;
import antumbra.backoffice.http.Receipt;
import antumbra.backoffice.http.RequestBodies;
import antumbra.media.Framing;
import antumbra.media.MediaUrls;
import antumbra.store.Action;
import antumbra.store.Committed;
import antumbra.store.Slice;
import antumbra.store.documents.InboundLink;
import antumbra.store.media.CreateMedia;
import antumbra.store.media.DeleteMedia;
import antumbra.store.media.MediaDetail;
import antumbra.store.media.MediaEdit;
import antumbra.store.media.MediaFileManager;
import antumbra.store.media.MediaQueries;
import antumbra.store.media.MoveMedia;
import antumbra.store.media.RestoreMedia;
import antumbra.store.media.SaveMedia;
import antumbra.store.media.SortMedia;
import antumbra.store.media.TrashMedia;
import com.fasterxml.jackson.databind.JsonNode;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

/** The media library's tree. Every change is live at once, and honours {@code If-Match}. */
@Path("/api/v1/media")
@Consumes(MediaType.APPLICATION_JSON)
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Media")
public final class MediaResource {
    /** An item without a file; without a type, a folder. */
    public record NewMedia(
            @Nullable UUID id,
            String name,
            @Nullable String mediaType,
            @Nullable UUID parentId,
            @Nullable Map<String, JsonNode> values) {}

    /** A null value clears a property. */
    public record MediaChanges(
            @Nullable String name, @Nullable Map<String, JsonNode> values) {}

    private final CallersStore store;
    private final MediaUrls urls;
    private final MediaFileManager files;

    MediaResource(CallersStore store, MediaUrls urls, MediaFileManager files) {
        this.store = store;
        this.urls = urls;
        this.files = files;
    }

    @GET
    @Permit(from = Group.WRITER, scope = Scope.SHARED)
    @Operation(summary = "List a folder's items, or the top level")
    public Slice<MediaDetail> children(
            @QueryParam("parentId") @Nullable UUID parentId,
            @QueryParam("skip") @DefaultValue("0") int skip,
            @QueryParam("take") @DefaultValue("100") int take) {
        return store.read(reading -> new MediaQueries(reading, urls).children(parentId, skip, Parameters.take(take)));
    }

    @GET
    @Path("search")
    @Permit(from = Group.WRITER, scope = Scope.SHARED)
    @Operation(summary = "Find items by a part of their name, or by id")
    public Slice<MediaDetail> search(
            @QueryParam("q") @Nullable String q, @QueryParam("take") @DefaultValue("20") int take) {
        String text = Parameters.searchText(q);
        return text == null
                ? new Slice<>(0, List.of())
                : store.read(reading -> new MediaQueries(reading, urls).search(text, Parameters.take(take)));
    }

    @POST
    @Permit(from = Group.WRITER, scope = Scope.SHARED)
    @Operation(summary = "Create a folder")
    @APIResponse(responseCode = "201", description = "Created")
    public RestResponse<Created> create(@Nullable NewMedia request) {
        NewMedia body = RequestBodies.orEmpty(request, NewMedia.class);
        UUID id = requireNonNullElse(body.id(), UUID.randomUUID());
        long position = store.perform(new CreateMedia(
                        id,
                        body.mediaType(),
                        body.parentId(),
                        new MediaEdit(body.name(), requireNonNullElse(body.values(), Map.of())),
                        null))
                .position();
        return Created.at("/api/v1/media/", new Committed<>(position, id));
    }

    @GET
    @Path("{id}")
    @Permit(from = Group.WRITER, scope = Scope.SHARED)
    @Operation(summary = "Read an item")
    public RestResponse<MediaDetail> read(@PathParam("id") UUID id) {
        MediaDetail detail = store.read(reading -> new MediaQueries(reading, urls).detail(id));
        return RestResponse.ResponseBuilder.ok(detail)
                .tag(Long.toString(detail.revision()))
                .build();
    }

    @PATCH
    @Path("{id}")
    @Consumes({MediaType.APPLICATION_JSON, "application/merge-patch+json"})
    @Permit(from = Group.EDITOR, scope = Scope.SHARED)
    @Operation(summary = "Change an item's name or values")
    public RestResponse<Receipt> save(
            @PathParam("id") UUID id,
            @HeaderParam("If-Match") @Nullable String ifMatch,
            @Nullable MediaChanges request) {
        MediaChanges body = RequestBodies.orEmpty(request, MediaChanges.class);
        return store.change(new SaveMedia(
                Parameters.target(id, ifMatch),
                new MediaEdit(body.name(), requireNonNullElse(body.values(), Map.of()))));
    }

    @PUT
    @Path("{id}/framing")
    @Permit(from = Group.EDITOR, scope = Scope.SHARED)
    @Operation(summary = "Replace an image's focal point and named crops")
    public RestResponse<Receipt> frame(
            @PathParam("id") UUID id,
            @HeaderParam("If-Match") @Nullable String ifMatch,
            @Nullable FramingBody request) {
        FramingBody body = RequestBodies.orEmpty(request, FramingBody.class);
        return store.change(new SaveMedia(
                Parameters.target(id, ifMatch),
                new MediaEdit(
                        null, Map.of(), new Framing(body.focalPoint(), requireNonNullElse(body.crops(), List.of())))));
    }

    /** What is left out is cleared. */
    public record FramingBody(
            Framing.@Nullable FocalPoint focalPoint,
            @Nullable List<Framing.Crop> crops) {}

    @POST
    @Path("{id}/move")
    @Permit(from = Group.EDITOR, scope = Scope.SHARED)
    @Operation(summary = "Move a branch beneath another folder; the URLs of its files stay")
    public RestResponse<Receipt> move(
            @PathParam("id") UUID id,
            @HeaderParam("If-Match") @Nullable String ifMatch,
            DocumentActionsResource.@Nullable Destination request) {
        return store.change(new MoveMedia(
                Parameters.target(id, ifMatch),
                RequestBodies.orEmpty(request, DocumentActionsResource.Destination.class)
                        .parentId()));
    }

    @POST
    @Path("sort")
    @Permit(from = Group.EDITOR, scope = Scope.SHARED)
    @Operation(summary = "Sort a folder's items, or the top level")
    public Receipt sort(TreeResource.@Nullable Order request) {
        TreeResource.Order order = RequestBodies.orEmpty(request, TreeResource.Order.class);
        return new Receipt(
                store.perform(new SortMedia(order.parentId(), order.ids())).position());
    }

    @POST
    @Path("{id}/trash")
    @Permit(from = Group.EDITOR, scope = Scope.SHARED)
    @Operation(summary = "Move a branch to the trash; its files are no longer served")
    public RestResponse<Receipt> trash(@PathParam("id") UUID id, @HeaderParam("If-Match") @Nullable String ifMatch) {
        return store.change(new TrashMedia(Parameters.target(id, ifMatch)));
    }

    @POST
    @Path("{id}/restore")
    @Permit(from = Group.EDITOR, scope = Scope.SHARED)
    @Operation(summary = "Take a branch out of the trash")
    public RestResponse<Receipt> restore(
            @PathParam("id") UUID id,
            @HeaderParam("If-Match") @Nullable String ifMatch,
            DocumentActionsResource.@Nullable RestoreOptions request) {
        return store.change(new RestoreMedia(
                Parameters.target(id, ifMatch),
                RequestBodies.orEmpty(request, DocumentActionsResource.RestoreOptions.class)
                        .parentId()));
    }

    @DELETE
    @Path("{id}")
    @Permit(from = Group.EDITOR, scope = Scope.SHARED)
    @Operation(summary = "Delete a branch and its files for good")
    public Receipt delete(@PathParam("id") UUID id, @HeaderParam("If-Match") @Nullable String ifMatch) {
        return purge(new DeleteMedia(Parameters.target(id, ifMatch)));
    }

    @GET
    @Path("trash")
    @Permit(from = Group.WRITER, scope = Scope.SHARED)
    @Operation(summary = "List the trashed branches of media, newest first")
    public Slice<MediaDetail> trashed(
            @QueryParam("skip") @DefaultValue("0") int skip, @QueryParam("take") @DefaultValue("100") int take) {
        return store.read(reading -> new MediaQueries(reading, urls).trash(skip, Parameters.take(take)));
    }

    @DELETE
    @Path("trash")
    @Permit(from = Group.EDITOR, scope = Scope.SITE)
    @Operation(summary = "Delete all trashed media for good")
    public Receipt emptyTrash() {
        return purge(DeleteMedia.trashedBefore(Instant.parse("9999-01-01T00:00:00Z")));
    }

    @GET
    @Path("{id}/inbound-links")
    @Permit(from = Group.WRITER, scope = Scope.FILTERED)
    @Operation(summary = "List the documents that use an item")
    public Slice<InboundLink> inboundLinks(
            @PathParam("id") UUID id,
            @QueryParam("skip") @DefaultValue("0") int skip,
            @QueryParam("take") @DefaultValue("100") int take) {
        return store.read(reading -> InboundLink.to(
                reading,
                store.caller(),
                new MediaQueries(reading, urls).require(id).id(),
                skip,
                Parameters.take(take)));
    }

    private Receipt purge(Action<Integer> deletion) {
        long position = store.perform(deletion).position();
        files.removeLooseFilesSoon();
        return new Receipt(position);
    }
}
