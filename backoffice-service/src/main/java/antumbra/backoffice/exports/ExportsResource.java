package antumbra.backoffice.exports;

import antumbra.backoffice.access.CallersStore;
import antumbra.backoffice.access.Group;
import antumbra.backoffice.access.Permit;
import antumbra.backoffice.access.Scope;
import antumbra.backoffice.http.Spool;
import antumbra.files.Area;
import antumbra.files.FileSource;
import antumbra.files.FileSystem;
import antumbra.files.FileSystems;
import antumbra.files.StoredFile;
import antumbra.model.Rejection;
import antumbra.store.media.StoreUnavailable;
import antumbra.transfer.ExportOptions;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.IOException;
import java.net.URI;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.regex.Pattern;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestResponse;

/** Exporting the site, straight to the caller or to an archive that is kept. */
@Path("/api/v1")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Exports")
public final class ExportsResource {
    private static final String ZIP = "application/zip";
    private static final Pattern NAME = Pattern.compile("export-[\\w-]{1,60}\\.zip");
    private static final DateTimeFormatter STAMP =
            DateTimeFormatter.ofPattern("yyyyMMdd-HHmmss", Locale.ROOT).withZone(ZoneOffset.UTC);

    /** An export that is kept. */
    public record KeptArchive(String name, long bytes, Instant createDate) {
        static KeptArchive of(StoredFile file) {
            return new KeptArchive(file.path(), file.size(), file.modified());
        }
    }

    private final CallersStore store;
    private final Exports exports;
    private final FileSystem archives;

    ExportsResource(CallersStore store, Exports exports, FileSystems stores) {
        this.store = store;
        this.exports = exports;
        archives = stores.open(Area.ARCHIVES);
    }

    @GET
    @Path("export")
    @Produces(MediaType.WILDCARD)
    @Permit(from = Group.ADMINISTRATOR, scope = Scope.FILTERED)
    @Operation(summary = "Stream the site, a branch or an item as a zip, as of one position")
    public Response export(@BeanParam ExportQuery query) {
        ExportOptions options = query.options(store);
        exports.check(options);
        return zip(newName(), (StreamingOutput) out -> exports.write(options, out))
                .build();
    }

    @POST
    @Path("archives")
    @Permit(from = Group.ADMINISTRATOR, scope = Scope.SITE)
    @Operation(summary = "Export to an archive that is kept")
    @APIResponse(responseCode = "201", description = "Created")
    public RestResponse<KeptArchive> keep(@BeanParam ExportQuery query) throws IOException {
        String name = newName();
        try (Spool spool = exports.spool(query.options(store))) {
            FileSource content = FileSource.of(spool.file());
            return RestResponse.ResponseBuilder.<KeptArchive>created(URI.create("/api/v1/archives/" + name))
                    .entity(stored(() -> {
                        archives.write(name, content);
                        return KeptArchive.of(require(name));
                    }))
                    .build();
        }
    }

    @GET
    @Path("archives")
    @Permit(from = Group.ADMINISTRATOR, scope = Scope.SITE)
    @Operation(summary = "List the kept archives, newest first")
    public List<KeptArchive> list() {
        List<KeptArchive> found = new ArrayList<>();
        return stored(() -> {
                    archives.list("", file -> found.add(KeptArchive.of(file)));
                    return found;
                })
                .stream()
                .filter(archive -> NAME.matcher(archive.name()).matches())
                .sorted(Comparator.comparing(KeptArchive::name).reversed())
                .toList();
    }

    @GET
    @Path("archives/{name}")
    @Produces(MediaType.WILDCARD)
    @Permit(from = Group.ADMINISTRATOR, scope = Scope.SITE)
    @Operation(summary = "Download a kept archive")
    public Response download(@PathParam("name") String name) {
        return stored(() -> {
            long size = require(name).size();
            return zip(name, archives.read(name)).header("Content-Length", size).build();
        });
    }

    @DELETE
    @Path("archives/{name}")
    @Permit(from = Group.ADMINISTRATOR, scope = Scope.SITE)
    @Operation(summary = "Delete a kept archive")
    public KeptArchive delete(@PathParam("name") String name) {
        return stored(() -> {
            StoredFile file = require(name);
            archives.delete(name);
            return KeptArchive.of(file);
        });
    }

    private StoredFile require(String name) throws IOException {
        StoredFile file = NAME.matcher(name).matches() ? archives.stat(name) : null;
        if (file == null) {
            throw Rejection.notFound("archive", name);
        }
        return file;
    }

    private static String newName() {
        return "export-" + STAMP.format(Instant.now()) + "-"
                + UUID.randomUUID().toString().substring(0, 8) + ".zip";
    }

    private static Response.ResponseBuilder zip(String name, Object content) {
        return Response.ok(content, ZIP).header("Content-Disposition", "attachment; filename=" + name);
    }

    private interface StoreWork<T> {
        T run() throws IOException;
    }

    private static <T> T stored(StoreWork<T> work) {
        try {
            return work.run();
        } catch (IOException failure) {
            throw new StoreUnavailable(Area.ARCHIVES, failure);
        }
    }
}
