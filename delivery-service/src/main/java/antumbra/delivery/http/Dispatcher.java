package antumbra.delivery.http;

import antumbra.delivery.index.DamagedIndex;
import antumbra.delivery.replica.Replica;
import antumbra.delivery.replica.View;
import antumbra.delivery.replica.Views;
import antumbra.model.Rejection;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.arc.All;
import io.quarkus.runtime.ShutdownEvent;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.Router;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.apache.lucene.util.NamedThreadFactory;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Takes every public request. A cached answer is written from the event loop; anything else is rendered on a bounded
 * pool, since reading the index can wait for the disk. Nothing here can reach the database.
 */
@Singleton
final class Dispatcher {
    private static final Logger LOG = Logger.getLogger(Dispatcher.class);
    private static final Duration POSITION_WAIT = Duration.ofSeconds(5);
    private static final int MAX_QUEUED = 2000;
    private static final int MAX_URL_KB = 16;

    private final Views views;
    private final Replica replica;
    private final List<Endpoint> endpoints;
    private final Access access;
    private final Responder responder;
    private final ResponseCache cache;
    private final ExecutorService renderers;
    private final Counter hits;
    private final Counter misses;
    private final Counter refusals;

    Dispatcher(
            Views views,
            Replica replica,
            @All List<Endpoint> endpoints,
            DeliverySettings settings,
            MeterRegistry registry,
            @ConfigProperty(name = "quarkus.http.cors.enabled", defaultValue = "false") boolean cors) {
        this.views = views;
        this.replica = replica;
        this.endpoints = endpoints;
        access = new Access(settings);
        responder = new Responder(cors);
        cache = new ResponseCache(settings.cacheSize().asLongValue(), access);
        int threads = Math.max(4, 2 * Runtime.getRuntime().availableProcessors());
        renderers = new ThreadPoolExecutor(
                threads,
                threads,
                0,
                TimeUnit.SECONDS,
                new ArrayBlockingQueue<>(MAX_QUEUED),
                new NamedThreadFactory("render"));
        Gauge.builder("antumbra.delivery.waiting", views::waiting).register(registry);
        hits = registry.counter("antumbra.delivery.requests", "outcome", "cached");
        misses = registry.counter("antumbra.delivery.requests", "outcome", "rendered");
        refusals = registry.counter("antumbra.delivery.requests", "outcome", "unavailable");
    }

    void route(@Observes Router router) {
        // Without a path of its own: Vert.x would normalise the URL, and clients' doubled slashes mean something.
        router.route().order(0).handler(context -> accept(context.request()));
    }

    void stop(@Observes ShutdownEvent event) {
        renderers.shutdown();
    }

    private void accept(HttpServerRequest request) {
        request.resume();
        Endpoint endpoint = endpoint(request.path());
        String refusal = access.refusal(request);
        if (request.uri().length() > MAX_URL_KB << 10) {
            write(request, Answer.problem(400, "A URL can be at most " + MAX_URL_KB + " KB long."), null);
        } else if (endpoint == null) {
            write(request, Answer.problem(404, "There is no such route."), null);
        } else if (!request.method().equals(io.vertx.core.http.HttpMethod.GET)
                && !request.method().equals(io.vertx.core.http.HttpMethod.HEAD)) {
            write(
                    request,
                    Answer.problem(405, "This route only takes GET and HEAD.").with("Allow", "GET, HEAD"),
                    null);
        } else if (refusal != null && endpoint.isGuarded()) {
            write(request, Answer.problem(401, refusal).with("Cache-Control", "no-store"), null);
        } else {
            try {
                serve(request, endpoint, MinimumPosition.of(request), System.nanoTime() + POSITION_WAIT.toNanos());
            } catch (Rejection refused) {
                write(request, Answer.problem(refused.reason().status(), refused.getMessage()), null);
            }
        }
    }

    private @Nullable Endpoint endpoint(String path) {
        for (Endpoint endpoint : endpoints) {
            int length = endpoint.prefix().length();
            if (path.regionMatches(true, 0, endpoint.prefix(), 0, length)
                    && (path.length() == length || path.charAt(length) == '/')) {
                return endpoint;
            }
        }
        return null;
    }

    private void serve(HttpServerRequest request, Endpoint endpoint, MinimumPosition minimum, long deadline) {
        View view = minimum.position() == MinimumPosition.NONE ? views.current() : views.atLeast(minimum.position());
        if (view == null) {
            await(request, minimum.position(), deadline, () -> serve(request, endpoint, minimum, deadline));
            return;
        }
        Question question = Question.of(request, minimum.uri(), view.state().schema());
        Answer cached = cache.get(question, view);
        if (cached != null) {
            hits.increment();
            write(request, cached, view);
        } else if (view.index().retain()) {
            render(request, endpoint, question, view);
        } else {
            // A newer view has just replaced it.
            serve(request, endpoint, minimum, deadline);
        }
    }

    private void await(HttpServerRequest request, long position, long deadline, Runnable retry) {
        if (position == MinimumPosition.NONE) {
            refuse(request, "This replica does not hold the site yet.");
            return;
        }
        io.vertx.core.Context loop = Vertx.currentContext();
        long[] timer = {-1};
        Views.Waiter waiter = views.await(
                position,
                () -> loop.runOnContext(ignored -> {
                    loop.owner().cancelTimer(timer[0]);
                    retry.run();
                }));
        if (waiter == null) {
            refuse(request, "Too many requests are waiting for a position.");
            return;
        }
        request.response().closeHandler(ignored -> views.cancel(waiter));
        timer[0] = loop.owner()
                .setTimer(Math.max(1, TimeUnit.NANOSECONDS.toMillis(deadline - System.nanoTime())), ignored -> {
                    if (views.cancel(waiter)) {
                        refuse(request, "This replica has not reached position " + position + ".");
                    }
                });
    }

    private void render(HttpServerRequest request, Endpoint endpoint, Question question, View view) {
        io.vertx.core.Context loop = Vertx.currentContext();
        try {
            renderers.execute(() -> {
                Answer answer = renderOrExplain(endpoint, question, view);
                loop.runOnContext(ignored -> write(request, answer, view));
            });
        } catch (RejectedExecutionException full) {
            view.index().release();
            refuse(request, "This replica is too busy.");
        }
    }

    private Answer renderOrExplain(Endpoint endpoint, Question question, View view) {
        try {
            misses.increment();
            return cache.render(endpoint, question, view);
        } catch (DamagedIndex | IOException | InternalError damage) {
            replica.reportDamage(view, damage);
            refusals.increment();
            return Answer.unavailable("This replica is repairing its index.");
        } catch (RuntimeException | StackOverflowError | LinkageError failure) {
            LOG.errorf(failure, "Could not answer %s", question.uri());
            return Answer.problem(500, "The request failed; the replica's log has the cause.");
        } finally {
            view.index().release();
        }
    }

    private void refuse(HttpServerRequest request, String detail) {
        refusals.increment();
        write(request, Answer.unavailable(detail), null);
    }

    private void write(HttpServerRequest request, Answer answer, @Nullable View view) {
        responder.write(request, answer, view);
    }
}
