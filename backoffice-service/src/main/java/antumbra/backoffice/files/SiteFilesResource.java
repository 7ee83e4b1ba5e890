package antumbra.backoffice.files;

import antumbra.backoffice.access.CallersStore;
import antumbra.backoffice.access.Group;
import antumbra.backoffice.access.Permit;
import antumbra.backoffice.access.Scope;
import antumbra.backoffice.access.SignedIn;
import antumbra.backoffice.http.Receipt;
import antumbra.backoffice.http.RequestBodies;
import antumbra.content.SiteFile;
import antumbra.model.Rejection;
import antumbra.store.sitefiles.SiteFileStores;
import antumbra.store.sitefiles.SiteFiles;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** Templates, partials, stylesheets, scripts and static files. */
@Path("/api/v1/files")
@Consumes(MediaType.APPLICATION_JSON)
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Files")
public final class SiteFilesResource {
    /** A file's whole content. */
    public record FileText(String text) {}

    private final CallersStore store;
    private final SiteFileStores stores;
    private final SignedIn signedIn;

    SiteFilesResource(CallersStore store, SiteFileStores stores, SignedIn signedIn) {
        this.store = store;
        this.stores = stores;
        this.signedIn = signedIn;
    }

    @GET
    @Path("{kind}")
    @Permit(from = Group.ADMINISTRATOR, scope = Scope.SITE)
    @Operation(summary = "List the templates, partials, stylesheets, scripts or static files")
    public List<SiteFiles.Entry> list(@PathParam("kind") String kind) {
        return store.read(reading -> SiteFiles.list(reading, kind(kind)));
    }

    @GET
    @Path("{kind}/{path:.+}")
    @Permit(from = Group.ADMINISTRATOR, scope = Scope.SITE)
    @Operation(summary = "Read a file")
    public SiteFile read(@PathParam("kind") String kind, @PathParam("path") String path) {
        return store.read(reading -> Optional.ofNullable(SiteFiles.find(reading, kind(kind), path)))
                .orElseThrow(() -> Rejection.notFound("file", path));
    }

    @PUT
    @Path("{kind}/{path:.+}")
    @Permit(from = Group.ADMINISTRATOR, scope = Scope.SITE)
    @Operation(summary = "Create or replace a file; it is live at once")
    public Receipt save(@PathParam("kind") String kind, @PathParam("path") String path, @Nullable FileText request) {
        return new Receipt(stores.save(
                        signedIn.name(),
                        kind(kind),
                        path,
                        RequestBodies.orEmpty(request, FileText.class).text())
                .position());
    }

    @DELETE
    @Path("{kind}/{path:.+}")
    @Permit(from = Group.ADMINISTRATOR, scope = Scope.SITE)
    @Operation(summary = "Delete a file")
    public Receipt delete(@PathParam("kind") String kind, @PathParam("path") String path) {
        return new Receipt(stores.delete(signedIn.name(), kind(kind), path).position());
    }

    private static SiteFile.Kind kind(String name) {
        return Stream.of(SiteFile.Kind.values())
                .filter(kind -> kind.toString().equals(name))
                .findFirst()
                .orElseThrow(() ->
                        Rejection.invalid("kind", "expected templates, partials, stylesheets, scripts or static."));
    }
}
