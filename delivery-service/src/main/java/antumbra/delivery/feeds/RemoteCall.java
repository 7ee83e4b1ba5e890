package antumbra.delivery.feeds;

import static java.util.Objects.requireNonNull;

import antumbra.feeds.FeedFailure;
import antumbra.store.outbound.AllowList;
import io.quarkus.runtime.configuration.ConfigurationException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Makes one GET, within the limits. It follows redirects itself, so that each is checked and gets only its own secrets. */
final class RemoteCall {
    private static final int MAX_REDIRECTS = 3;
    private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);
    private static final Pattern CLIMBS = Pattern.compile("(?:^|[/\\\\])\\.\\.(?:$|[/\\\\;])|%");

    private final FeedOptions options;
    private final AllowList allowed;
    /** Only where a host is allowed, since it costs a thread and the trust store. */
    private final @Nullable HttpClient client;

    RemoteCall(FeedOptions options) {
        this.options = options;
        allowed = new AllowList(
                "antumbra.feeds.allowed-hosts", options.allowedHosts().orElse(List.of()));
        client = options.allowedHosts().isEmpty()
                ? null
                : HttpClient.newBuilder()
                        .version(HttpClient.Version.HTTP_1_1)
                        .connectTimeout(options.timeout())
                        .build();
        options.secrets().forEach((name, secret) -> {
            if (!AllowList.isWeb(secret.url())
                    || !(secret.header() + ":" + secret.value().strip()).matches("[\\w-]+:[ -~]+")) {
                throw new ConfigurationException("antumbra.feeds.secrets." + name
                        + " needs an http or https url, and a header and a value in ASCII on one line.");
            }
        });
    }

    void checkAllowed(URI address) {
        if (!allowed.allows(address)) {
            throw new FeedFailure("its host is not in antumbra.feeds.allowed-hosts.");
        }
    }

    /**
     * A successful response.
     *
     * @param deadline on {@link System#nanoTime}
     */
    HttpResponse<byte[]> get(URI first, long deadline) {
        URI address = first;
        for (int redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
            HttpResponse<byte[]> response = send(address, deadline);
            if (response.statusCode() / 100 == 2) {
                return response;
            }
            Optional<String> location = response.headers().firstValue("Location");
            if (!REDIRECTS.contains(response.statusCode()) || location.isEmpty()) {
                throw new FeedFailure("it answered " + response.statusCode() + ".");
            }
            address = redirected(address, location.get());
        }
        throw new FeedFailure("it redirected more than " + MAX_REDIRECTS + " times.");
    }

    private URI redirected(URI from, String location) {
        URI to;
        try {
            to = (from.getRawPath().isEmpty() ? from.resolve("/") : from)
                    .resolve(location.startsWith("?") ? from.getRawPath() + location : location);
        } catch (IllegalArgumentException malformed) {
            throw new FeedFailure("it redirected to something that is no URL.");
        }
        if (!allowed.allows(to)) {
            throw new FeedFailure("it redirected to a host that is not in antumbra.feeds.allowed-hosts.");
        }
        if ("https".equalsIgnoreCase(from.getScheme()) && !"https".equalsIgnoreCase(to.getScheme())) {
            throw new FeedFailure("it redirected from https to http.");
        }
        return to;
    }

    private HttpResponse<byte[]> send(URI address, long deadline) {
        HttpRequest.Builder request = HttpRequest.newBuilder(address)
                .header("Accept", "application/json")
                .header("User-Agent", "Antumbra");
        options.secrets().values().stream()
                .filter(secret -> isBeneath(address, secret.url()))
                .forEach(secret ->
                        request.setHeader(secret.header(), secret.value().strip()));
        CompletableFuture<HttpResponse<byte[]>> call = requireNonNull(client)
                .sendAsync(
                        request.build(),
                        head -> new LimitedBody(options.maxSize().asLongValue()));
        try {
            return call.get(deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
        } catch (TimeoutException late) {
            throw new FeedFailure(
                    "it did not answer within " + options.timeout().toMillis() + " ms.");
        } catch (ExecutionException failed) {
            throw failed.getCause() instanceof FeedFailure own
                    ? own
                    : new FeedFailure("it could not be reached, or hung up.", failed);
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            throw new FeedFailure("the replica is stopping.");
        } finally {
            call.cancel(true);
        }
    }

    /** A path that could climb out of the secret's, once decoded, gets none. */
    private static boolean isBeneath(URI address, URI top) {
        String folder = top.getPath().replaceFirst("/$", "");
        return address.getScheme().equalsIgnoreCase(top.getScheme())
                && address.getHost().equalsIgnoreCase(top.getHost())
                && AllowList.port(address) == AllowList.port(top)
                && (folder.isEmpty()
                        || ((address.getPath() + "/").startsWith(folder + "/")
                                && !CLIMBS.matcher(address.getPath()).find()));
    }
}
