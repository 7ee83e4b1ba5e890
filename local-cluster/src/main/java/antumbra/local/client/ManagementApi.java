package antumbra.local.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import antumbra.local.system.Disk;
import antumbra.local.system.Failure;
import antumbra.local.system.Json;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.net.ConnectException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Predicate;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** The backoffice's routes. Every call has a time limit, and a refusal becomes a {@link Failure} with its detail. */
public final class ManagementApi {

    private static final Duration CALL_LIMIT = Duration.ofSeconds(30);
    private static final Duration DOWNLOAD_LIMIT = Duration.ofHours(6);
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

    JsonNode users() {
        return call(request("/users"), CALL_LIMIT, JsonNode::isArray);
    }

    void createUser(JsonNode user) {
        call(post("/users", user), CALL_LIMIT);
    }

    void replaceUser(String id, JsonNode user) {
        call(
                request("/users/" + URLEncoder.encode(id, UTF_8))
                        .header("Content-Type", "application/json")
                        .PUT(BodyPublishers.ofString(user.toString())),
                CALL_LIMIT);
    }

    JsonNode rebuild(@Nullable String node) {
        ObjectNode body = node == null ? Json.object() : Json.object().put("node", node);
        return call(post("/cluster/rebuild", body), CALL_LIMIT);
    }

    JsonNode copyMedia(String from, String to, String after) {
        return call(
                post(
                        "/media/copy",
                        Json.object().put("from", from).put("to", to).put("after", after)),
                UPLOAD_LIMIT);
    }

    /** Saves an export, and leaves no file unless it came whole. */
    void export(String query, Path file) {
        Path partial = file.toAbsolutePath().resolveSibling(file.getFileName() + ".partial");
        try {
            HttpResponse<Path> response = exchange(
                    request("/export" + query).build(),
                    BodyHandlers.ofFile(
                            partial,
                            StandardOpenOption.CREATE,
                            StandardOpenOption.WRITE,
                            StandardOpenOption.TRUNCATE_EXISTING),
                    DOWNLOAD_LIMIT);
            if (response.statusCode() != 200) {
                throw refusal(response.statusCode(), Json.parse(Files.readString(partial)));
            }
            new ZipFile(partial.toFile()).close();
            Files.move(partial, file, StandardCopyOption.REPLACE_EXISTING);
        } catch (IOException e) {
            throw new Failure("The export to " + file + " broke off; the backoffice's log may have the cause", e);
        } finally {
            Disk.delete(partial);
        }
    }

    JsonNode startTransfer(String environment, JsonNode transfer) {
        return call(post(transfers(environment), transfer), UPLOAD_LIMIT);
    }

    static String transfers(String environment) {
        return "/environments/" + URLEncoder.encode(environment, UTF_8) + "/transfers";
    }

    JsonNode startImport(Path zip, String query) {
        try {
            return call(
                    request("/imports" + query)
                            .header("Content-Type", "application/zip")
                            .POST(BodyPublishers.ofFile(zip)),
                    UPLOAD_LIMIT);
        } catch (FileNotFoundException e) {
            throw new Failure("Cannot read " + zip, e);
        }
    }

    JsonNode importReport(String route, String id) {
        return call(request(route + "/" + URLEncoder.encode(id, UTF_8)), CALL_LIMIT);
    }

    private HttpRequest.Builder post(String route, JsonNode body) {
        return request(route).header("Content-Type", "application/json").POST(BodyPublishers.ofString(body.toString()));
    }

    private HttpRequest.Builder request(String route) {
        return HttpRequest.newBuilder(URI.create(backoffice + "/api/v1" + route))
                .header("Authorization", "Bearer " + token)
                .header("Accept", "application/json, application/problem+json");
    }

    private JsonNode call(HttpRequest.Builder request, Duration limit) {
        return call(request, limit, JsonNode::isObject);
    }

    private JsonNode call(HttpRequest.Builder request, Duration limit, Predicate<JsonNode> expected) {
        HttpResponse<String> response = exchange(request.build(), BodyHandlers.ofString(), limit);
        JsonNode body = Json.parse(response.body());
        if (response.statusCode() / 100 != 2) {
            throw refusal(response.statusCode(), body);
        }
        if (!expected.test(body)) {
            throw new Failure(backoffice + " did not answer with JSON. Is it the backoffice's address?");
        }
        return body;
    }

    private static Failure refusal(int status, JsonNode body) {
        String fallback = status == 401 ? "the token was refused" : "it gave no reason";
        String message = "The backoffice answered " + status + ": "
                + body.path("detail").asText(body.path("title").asText(fallback));
        return status >= 502 && status <= 504 ? new Unavailable(message) : new Failure(message);
    }

    /** Waits on the future because the client's own time limit ends once the headers arrive. */
    private <T> HttpResponse<T> exchange(HttpRequest request, HttpResponse.BodyHandler<T> body, Duration limit) {
        CompletableFuture<HttpResponse<T>> answer = http.sendAsync(request, body);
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
