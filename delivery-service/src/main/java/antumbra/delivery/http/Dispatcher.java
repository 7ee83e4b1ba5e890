package antumbra.delivery.http;

import antumbra.delivery.index.DamagedIndex;
import antumbra.delivery.replica.Replica;
import antumbra.delivery.replica.View;
import antumbra.delivery.site.Exchange;
import antumbra.queue.Daemons;
import antumbra.store.changes.SurrogateKeys;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.arc.All;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.Router;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.Semaphore;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Takes every public request for content. A cached answer is written from the event loop; anything else is rendered on
 * a bounded pool, since reading the index can wait for the disk. Nothing here can reach the database.
 */
@Singleton
final class Dispatcher {
    private static final Logger LOG = Logger.getLogger(Dispatcher.class);
    private static final int MAX_QUEUED = 2000;

    private final Admission admission;
    private final Replica replica;
    private final List<Endpoint> endpoints;
    private final Access access;
    private final Responder responder;
    private final ResponseCache cache;
    private final ExecutorService renderers =
            Daemons.pool("render", Math.max(4, 2 * Runtime.getRuntime().availableProcessors()), MAX_QUEUED);
    private final Semaphore waits = new Semaphore(MAX_QUEUED);
    private final Counter hits;
    private final Counter misses;

    Dispatcher(
            Admission admission,
            Responder responder,
            Replica replica,
            @All List<Endpoint> endpoints,
            DeliverySettings settings,
            MeterRegistry registry) {
        this.admission = admission;
        this.responder = responder;
        this.replica = replica;
        this.endpoints = endpoints.stream()
                .sorted(Comparator.comparingInt(endpoint -> -endpoint.prefix().length()))
                .toList();
        access = new Access(settings);
        cache = new ResponseCache(
                settings.cacheSize().asLongValue(), access, settings.cdnMaxAge().orElse(null));
        hits = registry.counter("antumbra.delivery.requests", "outcome", "cached");
        misses = registry.counter("antumbra.delivery.requests", "outcome", "rendered");
    }

    void route(@Observes Router router) {
        // Without a path of its own: Vert.x would normalise the URL, and clients' doubled slashes mean something.
        router.route().order(0).handler(context -> accept(context.request(), Admission.Ticket.of(context)));
    }

    private void accept(HttpServerRequest request, Admission.Ticket ticket) {
        Endpoint endpoint = endpoint(request.path());
        if (endpoint == null) {
            admission.refuse(
                    request,
                    Answer.problem(404, "There is no such route.").with(Answer.SURROGATE_KEY, SurrogateKeys.ALL));
            return;
        }
        String refusal = access.refusal(request, endpoint.guard());
        if (refusal == null) {
            answer(request, endpoint, ticket.view(), ticket.uri());
        } else {
            admission.refuse(request, Answer.problem(401, refusal).with("Cache-Control", "no-store"));
        }
    }

    private @Nullable Endpoint endpoint(String path) {
        for (Endpoint endpoint : endpoints) {
            if (endpoint.claims(path)) {
                return endpoint;
            }
        }
        return null;
    }

    private void answer(HttpServerRequest request, Endpoint endpoint, View view, String uri) {
        Question question = Question.of(request, uri, view.state().schema(), endpoint.guard());
        Outgoing cached = cache.get(question, view);
        if (cached != null) {
            hits.increment();
            responder.write(request, cached, view);
        } else if (view.index().retain()) {
            misses.increment();
            render(request, endpoint, question, view, new Exchange(request::getHeader));
        } else {
            // A newer view has just replaced it.
            admission.admit(request, (newer, same) -> answer(request, endpoint, newer, same));
        }
    }

    /** Releases the view's index once the answer is made. */
    private void render(HttpServerRequest request, Endpoint endpoint, Question question, View view, Exchange exchange) {
        Context loop = Vertx.currentContext();
        try {
            renderers.execute(() -> {
                Answer answer = renderOrExplain(endpoint, question, view, exchange);
                if (answer == null) {
                    afterWaiting(
                            exchange,
                            () -> loop.runOnContext(ignored -> render(request, endpoint, question, view, exchange)));
                } else {
                    view.index().release();
                    loop.runOnContext(ignored -> responder.write(request, answer, view));
                }
            });
        } catch (RejectedExecutionException full) {
            view.index().release();
            admission.unavailable(request, "This replica is too busy.");
        }
    }

    /** A waiting request holds no thread, so a slow outside service holds up only the pages that show it. */
    private void afterWaiting(Exchange exchange, Runnable again) {
        if (waits.tryAcquire()) {
            exchange.afterRound(() -> {
                waits.release();
                again.run();
            });
        } else {
            exchange.stopWaiting();
            again.run();
        }
    }

    private @Nullable Answer renderOrExplain(Endpoint endpoint, Question question, View view, Exchange exchange) {
        try {
            return cache.render(endpoint, question, view, exchange);
        } catch (DamagedIndex | IOException | InternalError damage) {
            replica.reportDamage(view, damage);
            return admission.unavailable("This replica is repairing its index.");
        } catch (RuntimeException | Error failure) {
            LOG.errorf(failure, "Could not answer %s", question.uri());
            return Answer.problem(500, "The request failed; the replica's log has the cause.");
        }
    }
}
