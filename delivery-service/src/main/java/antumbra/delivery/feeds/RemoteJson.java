package antumbra.delivery.feeds;

import static java.util.Objects.requireNonNull;

import antumbra.feeds.FeedFailure;
import antumbra.model.Json;
import antumbra.model.Texts;
import antumbra.queue.Daemons;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.TextNode;
import com.github.benmanes.caffeine.cache.AsyncCache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.Expiry;
import com.github.benmanes.caffeine.cache.LoadingCache;
import dev.failsafe.CircuitBreaker;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.Startup;
import jakarta.inject.Singleton;
import java.net.URI;
import java.net.http.HttpResponse;
import java.nio.charset.Charset;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** JSON from other services, behind a short cache and a circuit breaker for each address. Requests share one call. */
@Startup
@Singleton
final class RemoteJson {
    private static final int MAX_CALLS = 128;
    private static final int MAX_CALLS_TO_ONE_HOST = 16;
    /** About how much more heap parsed JSON takes than its text. */
    private static final int PARSED = 10;

    private static final int MAX_ADDRESSES = 1000;
    private static final int CACHE_BYTES = 48 << 20;
    private static final Pattern CHARSET = Pattern.compile("(?i)charset=\"?([a-z0-9][a-z0-9_-]*)");

    /**
     * One call's answer, or its failure.
     *
     * @param address where the redirects ended
     * @param goodUntil on {@link System#nanoTime}
     */
    record Fetched(
            URI address,
            JsonNode json,
            int bytes,
            long goodUntil,
            @Nullable FeedFailure failure) {
        JsonNode require() {
            if (failure != null) {
                throw failure;
            }
            return json;
        }
    }

    private final FeedOptions options;
    private final MeterRegistry registry;
    private final RemoteCall call;
    private final ExecutorService callers = Daemons.pool("feed", MAX_CALLS, MAX_CALLS);
    private final List<String> busyHosts = new ArrayList<>();
    private final LoadingCache<URI, CircuitBreaker<Object>> breakers;
    private final AsyncCache<URI, Fetched> answers = Caffeine.newBuilder()
            .maximumWeight(CACHE_BYTES)
            .weigher((URI address, Fetched fetched) -> PARSED * fetched.bytes() + CACHE_BYTES / MAX_ADDRESSES)
            .expireAfter(Expiry.creating((URI address, Fetched fetched) ->
                    Duration.ofNanos(Math.max(0, fetched.goodUntil() - System.nanoTime()))))
            .buildAsync();

    RemoteJson(FeedOptions options, MeterRegistry registry) {
        this.options = options;
        this.registry = registry;
        call = new RemoteCall(options);
        dev.failsafe.CircuitBreakerConfig<Object> rule = CircuitBreaker.builder()
                .withFailureThreshold(options.breakAfter())
                .withSuccessThreshold(1)
                .withDelay(options.breakTime())
                .build()
                .getConfig();
        breakers = Caffeine.newBuilder()
                .maximumSize(MAX_ADDRESSES)
                .build(address -> CircuitBreaker.builder(rule).build());
    }

    CompletableFuture<Fetched> get(URI address) {
        call.checkAllowed(address);
        return answers.get(address, (key, executor) -> start(address));
    }

    private CompletableFuture<Fetched> start(URI address) {
        if (!enter(address)) {
            return CompletableFuture.completedFuture(
                    failed(address, "refused", new FeedFailure("too many calls are under way.")));
        }
        return CompletableFuture.supplyAsync(
                () -> {
                    try {
                        CircuitBreaker<Object> breaker = requireNonNull(breakers.get(address));
                        return breaker.tryAcquirePermit()
                                ? fetch(
                                        address,
                                        System.nanoTime() + options.timeout().toNanos(),
                                        breaker)
                                : failed(
                                        address,
                                        "refused",
                                        new FeedFailure("it keeps failing, so it is not called for now."));
                    } finally {
                        leave(address);
                    }
                },
                callers);
    }

    /** No call queues, and a host that hangs cannot take every thread from the others. */
    private synchronized boolean enter(URI address) {
        return busyHosts.size() < MAX_CALLS
                && Collections.frequency(busyHosts, address.getAuthority()) < MAX_CALLS_TO_ONE_HOST
                && busyHosts.add(address.getAuthority());
    }

    private synchronized void leave(URI address) {
        busyHosts.remove(address.getAuthority());
    }

    private Fetched fetch(URI address, long deadline, CircuitBreaker<Object> breaker) {
        try {
            HttpResponse<byte[]> response = call.get(address, deadline);
            JsonNode json = parse(response);
            breaker.recordSuccess();
            count("answered");
            return new Fetched(
                    response.uri(),
                    json,
                    response.body().length,
                    System.nanoTime() + options.cacheTime().toNanos(),
                    null);
        } catch (RuntimeException thrown) {
            breaker.recordFailure();
            return failed(
                    address,
                    "failed",
                    thrown instanceof FeedFailure own ? own : new FeedFailure("it could not be called.", thrown));
        }
    }

    private static JsonNode parse(HttpResponse<byte[]> response) {
        Matcher declared =
                CHARSET.matcher(response.headers().firstValue("Content-Type").orElse(""));
        String text =
                declared.find() && !declared.group(1).matches("(?i)utf.*") && Charset.isSupported(declared.group(1))
                        ? new String(response.body(), Charset.forName(declared.group(1)))
                        : Texts.decode(response.body());
        JsonNode json = Json.unwrap(TextNode.valueOf(text));
        if (!json.isContainerNode()) {
            throw new FeedFailure("its answer is not a JSON object or list.");
        }
        return json;
    }

    /** It has expired already: only the requests that waited for it see it. */
    private Fetched failed(URI address, String outcome, FeedFailure failure) {
        count(outcome);
        return new Fetched(address, NullNode.getInstance(), 0, System.nanoTime(), failure);
    }

    private void count(String outcome) {
        registry.counter("antumbra.feeds.calls", "outcome", outcome).increment();
    }
}
