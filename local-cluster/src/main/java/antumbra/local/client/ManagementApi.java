package antumbra.local.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import antumbra.local.system.Failure;
import antumbra.local.system.Json;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.FileNotFoundException;
import java.net.ConnectException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** The backoffice's routes. Every call has a time limit, and a refusal becomes a {@link Failure} with its detail. */
public final class ManagementApi {

    private static final Duration CALL_LIMIT = Duration.ofSeconds(30);
    private static final Duration UPLOAD_LIMIT = Duration.ofMinutes(30);

    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(Duration.ofSeconds(10))
            .build();
    private final URI backoffice;
    private final String token;

    public ManagementApi(URI backoffice, String token) {
        if (!token.matches("\\p{Graph}+")) {
            throw new Failure("The token must be printable ASCII with no spaces.");
        }
        this.backoffice = backoffice;
        this.token = token;
    }

    public JsonNode cluster() {
        return call(request("/cluster"), CALL_LIMIT);
    }

    JsonNode rebuild(@Nullable String node) {
        ObjectNode body = node == null ? Json.object() : Json.object().put("node", node);
        return call(
                request("/cluster/rebuild")
                        .header("Content-Type", "application/json")
                        .POST(BodyPublishers.ofString(body.toString())),
                CALL_LIMIT);
    }

    JsonNode startImport(Path zip, boolean dryRun) {
        try {
            return call(
                    request(dryRun ? "/imports?dryRun=true" : "/imports")
                            .header("Content-Type", "application/zip")
                            .POST(BodyPublishers.ofFile(zip)),
                    UPLOAD_LIMIT);
        } catch (FileNotFoundException e) {
            throw new Failure("Cannot read " + zip, e);
        }
    }

    JsonNode importReport(String id) {
        return call(request("/imports/" + URLEncoder.encode(id, UTF_8)), CALL_LIMIT);
    }

    private HttpRequest.Builder request(String route) {
        return HttpRequest.newBuilder(URI.create(backoffice + "/api/v1" + route))
                .header("Authorization", "Bearer " + token)
                .header("Accept", "application/json, application/problem+json");
    }

    private JsonNode call(HttpRequest.Builder request, Duration limit) {
        HttpResponse<String> response = exchange(request.build(), limit);
        JsonNode body = Json.parse(response.body());
        int status = response.statusCode();
        if (status / 100 != 2) {
            String fallback = status == 401 ? "the token was refused" : "it gave no reason";
            String message = "The backoffice answered " + status + ": "
                    + body.path("detail").asText(body.path("title").asText(fallback));
            throw status >= 502 && status <= 504 ? new Unavailable(message) : new Failure(message);
        }
        if (!body.isObject()) {
            throw new Failure(backoffice + " did not answer with JSON. Is it the backoffice's address?");
        }
        return body;
    }

    /** Waits on the future because the client's own time limit ends once the headers arrive. */
    private HttpResponse<String> exchange(HttpRequest request, Duration limit) {
        CompletableFuture<HttpResponse<String>> answer = http.sendAsync(request, BodyHandlers.ofString());
        try {
            return answer.get(limit.toMillis(), TimeUnit.MILLISECONDS);
        } catch (ExecutionException e) {
            if (e.getCause() instanceof ConnectException) {
                throw new Unavailable("Cannot connect to the backoffice at " + backoffice + ". Is it running?");
            }
            throw new Unavailable("The call to " + backoffice + " failed", Objects.requireNonNullElse(e.getCause(), e));
        } catch (TimeoutException e) {
            throw new Unavailable(
                    "The backoffice at " + backoffice + " gave no answer in " + limit.toSeconds() + " s.");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } finally {
            answer.cancel(true);
        }
    }
}
