package antumbra.backoffice.imports;

import antumbra.backoffice.access.Group;
import antumbra.backoffice.access.Permit;
import antumbra.backoffice.access.Scope;
import antumbra.backoffice.access.SignedIn;
import antumbra.model.Rejection;
import antumbra.transfer.ImportOptions;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

/** Importing a site. */
@Path("/api/v1/imports")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Imports")
public final class ImportsResource {
    private final Imports imports;
    private final ImportLog log;
    private final SignedIn signedIn;

    ImportsResource(Imports imports, ImportLog log, SignedIn signedIn) {
        this.imports = imports;
        this.log = log;
        this.signedIn = signedIn;
    }

    @POST
    @Consumes({
        "application/zip",
        "application/x-zip-compressed",
        MediaType.APPLICATION_OCTET_STREAM,
        MediaType.APPLICATION_XML,
        MediaType.TEXT_XML
    })
    @Permit(from = Group.ADMINISTRATOR, scope = Scope.SITE)
    @Operation(summary = "Import a uSync, Deploy, package or Antumbra export, all or nothing")
    @APIResponse(responseCode = "202", description = "Accepted")
    public RestResponse<ImportStatus> begin(
            @QueryParam("dryRun") @DefaultValue("false") boolean dryRun,
            @QueryParam("only") @Nullable String only,
            @QueryParam("stopOnWarnings") @DefaultValue("false") boolean stopOnWarnings,
            @Context HttpHeaders headers,
            InputStream zip)
            throws IOException {
        UUID id = imports.begin(
                zip,
                headers.getHeaderString("Content-Length"),
                ImportOptions.of(dryRun, only, stopOnWarnings),
                signedIn.name());
        return RestResponse.ResponseBuilder.accepted(status(id))
                .location(URI.create("/api/v1/imports/" + id))
                .build();
    }

    @GET
    @Path("{id}")
    @Permit(from = Group.ADMINISTRATOR, scope = Scope.SITE)
    @Operation(summary = "Show how an import is going, with its errors and warnings")
    public ImportStatus status(@PathParam("id") UUID id) {
        return log.status(id).orElseThrow(() -> Rejection.notFound("import", id));
    }
}
