package antumbra.backoffice.media;

import static java.util.Objects.requireNonNullElse;

import antumbra.backoffice.access.CallersStore;
import antumbra.backoffice.access.Group;
import antumbra.backoffice.access.Permit;
import antumbra.backoffice.access.Scope;
import antumbra.backoffice.http.Parameters;
import antumbra.backoffice.http.Receipt;
import antumbra.backoffice.http.RequestBodies;
import antumbra.files.Area;
import antumbra.media.Media;
import antumbra.media.MediaFile;
import antumbra.media.MediaUrls;
import antumbra.model.Rejection;
import antumbra.model.Texts;
import antumbra.store.Committed;
import antumbra.store.media.CreateMedia;
import antumbra.store.media.MediaCopy;
import antumbra.store.media.MediaEdit;
import antumbra.store.media.MediaFileManager;
import antumbra.store.media.MediaQueries;
import antumbra.store.media.MediaSettings;
import antumbra.store.media.ReplaceMediaFile;
import antumbra.store.media.StoreUnavailable;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.util.Map;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

/** The bytes of media items. */
@Path("/api/v1/media")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Media")
public final class MediaFilesResource {
    /** The names of two configured stores, and the {@code next} of the previous answer. */
    public record CopyRequest(
            String from, String to, @Nullable String after) {}

    private final CallersStore store;
    private final Uploads uploads;
    private final MediaFileManager files;
    private final MediaSettings settings;
    private final MediaUrls urls;
    private final MediaCopy copies;

    MediaFilesResource(
            CallersStore store,
            Uploads uploads,
            MediaFileManager files,
            MediaSettings settings,
            MediaUrls urls,
            MediaCopy copies) {
        this.store = store;
        this.uploads = uploads;
        this.files = files;
        this.settings = settings;
        this.urls = urls;
        this.copies = copies;
    }

    /** The new item, where its file is served, and the position from which every replica serves it. */
    public record Uploaded(UUID id, String url, long position) {}

    @POST
    @Path("uploads")
    @Consumes(MediaType.WILDCARD)
    @Permit(from = Group.WRITER, scope = Scope.SHARED)
    @Operation(summary = "Create an item from the file in the body; its content decides its media type")
    @APIResponse(responseCode = "201", description = "Created")
    public RestResponse<Uploaded> upload(
            @QueryParam("fileName") @Nullable String fileName,
            @QueryParam("name") @Nullable String name,
            @QueryParam("parentId") @Nullable UUID parentId,
            @QueryParam("mediaType") @Nullable String mediaType,
            @Context HttpHeaders headers,
            InputStream body)
            throws IOException {
        String given = Texts.name("fileName", fileName);
        String stem = given.replaceFirst("(?s).*[/\\\\]", "")
                .replaceFirst("\\.\\w+$", "")
                .replaceAll("[_-]+", " ");
        MediaEdit content =
                new MediaEdit(Texts.name("name", requireNonNullElse(name, stem.isBlank() ? given : stem)), Map.of());
        UUID id = UUID.randomUUID();
        String path = files.newPath(given);
        Committed<Long> committed =
                uploads.take(body, headers, path, file -> new CreateMedia(id, mediaType, parentId, content, file));
        return RestResponse.ResponseBuilder.<Uploaded>created(URI.create("/api/v1/media/" + id))
                .entity(new Uploaded(id, urls.of(MediaFile.missing(path)), committed.position()))
                .tag(committed.result().toString())
                .build();
    }

    @PUT
    @Path("{id}/file")
    @Consumes(MediaType.WILDCARD)
    @Permit(from = Group.EDITOR, scope = Scope.SHARED)
    @Operation(summary = "Replace an item's file with the one in the body; its URL stays")
    public RestResponse<Receipt> replace(
            @PathParam("id") UUID id,
            @HeaderParam("If-Match") @Nullable String ifMatch,
            @Context HttpHeaders headers,
            InputStream body)
            throws IOException {
        Media media = item(id);
        String path = media.file() == null
                ? files.newPath(media.name())
                : media.file().path();
        Committed<Long> committed = uploads.take(
                body,
                headers,
                path,
                file -> new ReplaceMediaFile(Parameters.target(id, ifMatch), file, settings.keepLooseFiles()));
        return RestResponse.ResponseBuilder.ok(new Receipt(committed.position()))
                .tag(committed.result().toString())
                .build();
    }

    @GET
    @Path("{id}/file")
    @Produces(MediaType.WILDCARD)
    @Permit(from = Group.WRITER, scope = Scope.SHARED)
    @Operation(summary = "Download an item's file, also from the trash")
    public Response download(@PathParam("id") UUID id) {
        MediaFile file = item(id).file();
        if (file == null || file.key() == null) {
            throw Rejection.notFound("file for the media item", id);
        }
        try {
            Response.ResponseBuilder response =
                    Response.ok(files.source(file).open()).header("Content-Length", file.bytes());
            file.headers().forEach(response::header);
            return response.build();
        } catch (IOException failure) {
            throw new StoreUnavailable(Area.MEDIA, failure);
        }
    }

    @POST
    @Path("copy")
    @Consumes(MediaType.APPLICATION_JSON)
    @Permit(from = Group.ADMINISTRATOR, scope = Scope.SITE)
    @Operation(summary = "Copy and verify the next files from one store to another; repeat until next is null")
    public MediaCopy.Progress copy(@Nullable CopyRequest request) {
        CopyRequest body = RequestBodies.orEmpty(request, CopyRequest.class);
        return copies.copy(body.from(), body.to(), requireNonNullElse(body.after(), ""));
    }

    private Media item(UUID id) {
        return store.read(reading -> new MediaQueries(reading, urls).require(id));
    }
}
