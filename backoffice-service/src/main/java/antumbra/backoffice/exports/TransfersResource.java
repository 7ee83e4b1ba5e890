package antumbra.backoffice.exports;

import static java.nio.charset.StandardCharsets.UTF_8;

import antumbra.backoffice.access.Group;
import antumbra.backoffice.access.Permit;
import antumbra.backoffice.access.Scope;
import antumbra.backoffice.access.SignedIn;
import antumbra.backoffice.http.Refusal;
import antumbra.backoffice.http.RequestBodies;
import antumbra.backoffice.http.Spool;
import antumbra.backoffice.imports.ImportStatus;
import antumbra.model.Json;
import antumbra.model.ProblemCode;
import antumbra.model.Rejection;
import antumbra.queue.Failures;
import antumbra.transfer.ExportOptions;
import com.fasterxml.jackson.databind.node.TextNode;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

/** Sends a page or a branch to another environment, as an import there. Only configured addresses are ever called. */
@Path("/api/v1/environments")
@Consumes(MediaType.APPLICATION_JSON)
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Exports")
public final class TransfersResource {
    private static final Duration CALL_LIMIT = Duration.ofSeconds(30);
    private static final Duration UPLOAD_LIMIT = Duration.ofMinutes(30);

    /** A document or a media item. */
    public record Transfer(UUID id, boolean descendants, boolean dryRun, boolean stopOnWarnings) {}

    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(Duration.ofSeconds(5))
            .build();
    private final SignedIn signedIn;
    private final Exports exports;
    private final EnvironmentSettings environments;

    TransfersResource(SignedIn signedIn, Exports exports, EnvironmentSettings environments) {
        this.signedIn = signedIn;
        this.exports = exports;
        this.environments = environments;
    }

    @GET
    @Permit(from = Group.ADMINISTRATOR, scope = Scope.SITE)
    @Operation(summary = "List the environments that content can be transferred to")
    public List<String> list() {
        return environments.byName().keySet().stream().sorted().toList();
    }

    @POST
    @Path("{name}/transfers")
    @Permit(from = Group.ADMINISTRATOR, scope = Scope.SITE)
    @Operation(summary = "Transfer an item or a branch, with what it needs, and answer as the import there does")
    @APIResponse(responseCode = "202", description = "Accepted")
    public RestResponse<ImportStatus> transfer(@PathParam("name") String name, @Nullable Transfer request)
            throws IOException {
        Transfer transfer = RequestBodies.orEmpty(request, Transfer.class);
        HttpRequest.Builder upload = request(
                        name, "?dryRun=" + transfer.dryRun() + "&stopOnWarnings=" + transfer.stopOnWarnings())
                .header("Content-Type", "application/zip");
        // Host names belong to each environment.
        try (Spool zip = exports.spool(new ExportOptions(
                transfer.id(), transfer.descendants(), true, true, true, false, false, signedIn.caller()))) {
            ImportStatus status = call(name, upload.POST(HttpRequest.BodyPublishers.ofFile(zip.file())), UPLOAD_LIMIT);
            return RestResponse.ResponseBuilder.accepted(status)
                    .location(URI.create(
                            "/api/v1/environments/" + URLEncoder.encode(name, UTF_8) + "/transfers/" + status.id()))
                    .build();
        }
    }

    @GET
    @Path("{name}/transfers/{id}")
    @Permit(from = Group.ADMINISTRATOR, scope = Scope.SITE)
    @Operation(summary = "Show how a transfer's import is going")
    public ImportStatus status(@PathParam("name") String name, @PathParam("id") UUID id) {
        return call(name, request(name, "/" + id), CALL_LIMIT);
    }

    private HttpRequest.Builder request(String name, String rest) {
        EnvironmentSettings.Environment environment = environments.byName().get(name);
        if (environment == null) {
            throw Rejection.notFound("environment", name);
        }
        return HttpRequest.newBuilder(
                        URI.create(environment.url().toString().replaceFirst("/+$", "") + "/api/v1/imports" + rest))
                .header("Authorization", "Bearer " + environment.token());
    }

    private ImportStatus call(String name, HttpRequest.Builder request, Duration limit) {
        CompletableFuture<HttpResponse<String>> call =
                http.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString());
        try {
            HttpResponse<String> answer =
                    call.orTimeout(limit.toSeconds(), TimeUnit.SECONDS).join();
            if (answer.statusCode() / 100 != 2) {
                throw Refusal.of(
                        ProblemCode.UPSTREAM_FAILED,
                        "The environment " + name + " answered " + answer.statusCode() + ": "
                                + Json.unwrap(TextNode.valueOf(answer.body()))
                                        .path("detail")
                                        .asText("it gave no reason."));
            }
            return Json.read(answer.body(), ImportStatus.class);
        } catch (CompletionException | IllegalArgumentException failure) {
            throw Refusal.of(
                    ProblemCode.UPSTREAM_FAILED,
                    "The environment " + name + " cannot be reached, or is no backoffice: "
                            + Failures.describe(failure));
        } finally {
            call.cancel(true);
        }
    }
}
