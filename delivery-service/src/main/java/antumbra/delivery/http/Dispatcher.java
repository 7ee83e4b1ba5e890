package antumbra.delivery.http;

import antumbra.delivery.index.DamagedIndex;
import antumbra.delivery.replica.Replica;
import antumbra.delivery.replica.View;
import antumbra.delivery.site.OutsideInputs;
import antumbra.model.ProblemCode;
import antumbra.store.changes.SurrogateKeys;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.arc.All;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.Semaphore;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Takes every public request for content. A cached answer is written from the event loop; anything else is rendered on
 * a bounded pool, since reading the index can wait for the disk. Nothing here can reach the database.
 */
@Singleton
public final class Dispatcher {
    private static final Logger LOG = Logger.getLogger(Dispatcher.class);
    private static final Duration MAX_TIME_QUEUED = Duration.ofMinutes(1);
    private static final String TOO_BUSY = "This replica is too busy.";

    private final Admission admission;
    private final Replica replica;
    private final List<Endpoint> endpoints;
    private final Access access;
    private final Responder responder;
    private final ResponseCache cache;
    private final RenderPools pools;
    private final SharedMisses sharing = new SharedMisses();
    private final Semaphore waits = new Semaphore(RenderPools.MAX_QUEUED);
    private final Counter hits;
    private final Counter misses;
    private final Counter shared;
    private final Counter heavy;

    Dispatcher(
            Admission admission,
            Responder responder,
            RenderPools pools,
            Replica replica,
            @All List<Endpoint> endpoints,
            DeliverySettings settings,
            Access access,
            MeterRegistry registry) {
        this.admission = admission;
        this.responder = responder;
        this.replica = replica;
        this.pools = pools;
        this.endpoints = endpoints.stream()
                .sorted(Comparator.comparingInt(endpoint -> -endpoint.prefix().length()))
                .toList();
        this.access = access;
        cache = new ResponseCache(
                settings.cacheSize().asLongValue(), access, settings.cdnMaxAge().orElse(null));
        hits = registry.counter("antumbra.delivery.requests", "outcome", "cached");
        misses = registry.counter("antumbra.delivery.requests", "outcome", "rendered");
        shared = registry.counter("antumbra.delivery.requests", "outcome", "shared");
        heavy = registry.counter("antumbra.delivery.heavy.answers");
    }

    public void serve(HttpServerRequest request, Admission.Ticket ticket) {
        Endpoint endpoint = endpoint(request.path());
        if (endpoint == null) {
            admission.refuse(
                    request,
                    Answer.problem(ProblemCode.NO_SUCH_ROUTE, "There is no such route.")
                            .with(Answer.SURROGATE_KEY, SurrogateKeys.ALL));
            return;
        }
        Answer refusal = access.refusal(request, endpoint.guard());
        if (refusal == null) {
            answer(request, endpoint, ticket.view(), ticket.uri(), true);
        } else {
            admission.refuse(request, refusal);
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

    private void answer(HttpServerRequest request, Endpoint endpoint, View view, String uri, boolean mayShare) {
        SiteRequest siteRequest = SiteRequest.of(request, uri, view.state().schema(), endpoint.guard());
        EncodedAnswer cached = cache.get(siteRequest, view);
        if (cached != null) {
            hits.increment();
            responder.write(request, cached, view);
        } else if (view.index().retain()) {
            new Miss(request, endpoint, siteRequest, view).begin(uri, mayShare && !siteRequest.preview());
        } else {
            // A newer view has just replaced it.
            admission.admit(request, (newer, same) -> answer(request, endpoint, newer, same, mayShare));
        }
    }

    /** A request that the cache could not answer. It holds the view's index until it has its answer, or waits for another's. */
    private final class Miss {
        private final Context loop = Vertx.currentContext();
        private final HttpServerRequest request;
        private final Endpoint endpoint;
        private final SiteRequest siteRequest;
        private final View view;
        private final OutsideInputs exchange;
        /** Set while others may be waiting for this one. */
        private SharedMisses.@Nullable Key leading;

        Miss(HttpServerRequest request, Endpoint endpoint, SiteRequest siteRequest, View view) {
            this.request = request;
            this.endpoint = endpoint;
            this.siteRequest = siteRequest;
            this.view = view;
            exchange = new OutsideInputs(request::getHeader);
        }

        void begin(String uri, boolean shares) {
            SharedMisses.Key key = new SharedMisses.Key(siteRequest, view);
            SharedMisses.Role role = shares
                    ? sharing.join(key, answer -> loop.runOnContext(ignored -> take(answer, uri)))
                    : SharedMisses.Role.RENDERS;
            if (role == SharedMisses.Role.RENDERS) {
                leading = shares ? key : null;
                misses.increment();
                enqueue();
                return;
            }
            view.index().release();
            if (role == SharedMisses.Role.TURNED_AWAY) {
                admission.unavailable(request, ProblemCode.BUSY, TOO_BUSY);
            }
        }

        private void take(@Nullable EncodedAnswer answer, String uri) {
            if (answer == null) {
                answer(request, endpoint, view, uri, false);
            } else {
                shared.increment();
                responder.write(request, answer, view);
            }
        }

        private void enqueue() {
            long queuedAt = System.nanoTime();
            boolean isHeavy = exchange.effort().begin(pools.isKnownAsHeavy(siteRequest));
            try {
                pools.run(isHeavy, () -> {
                    // Meanwhile it may have been rendered for an earlier position.
                    EncodedAnswer cached = isHeavy ? cache.get(siteRequest, view) : null;
                    if (cached != null) {
                        finish(cached, view);
                    } else if (System.nanoTime() - queuedAt > MAX_TIME_QUEUED.toNanos()) {
                        turnAway();
                    } else {
                        render(isHeavy);
                    }
                });
            } catch (RejectedExecutionException full) {
                turnAway();
            }
        }

        private void turnAway() {
            finish(new EncodedAnswer(admission.unavailable(ProblemCode.BUSY, TOO_BUSY)), null);
        }

        private void render(boolean isHeavy) {
            Answer answer = renderOrExplain();
            if (exchange.isPersonal()) {
                tellOthers(null);
            }
            if (answer != null) {
                heavy.increment(isHeavy ? 1 : 0);
                finish(new EncodedAnswer(answer), view);
                return;
            }
            if (exchange.effort().isOutgrown()) {
                pools.noteAsHeavy(siteRequest);
            }
            afterWaiting(() -> loop.runOnContext(ignored -> enqueue()));
        }

        private void finish(EncodedAnswer answer, @Nullable View from) {
            view.index().release();
            tellOthers(answer);
            loop.runOnContext(ignored -> responder.write(request, answer, from));
        }

        private void tellOthers(@Nullable EncodedAnswer answer) {
            if (leading != null) {
                sharing.finish(leading, answer);
                leading = null;
            }
        }

        /** A waiting request holds no thread, so a slow outside service holds up only the pages that show it. */
        private void afterWaiting(Runnable again) {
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

        private @Nullable Answer renderOrExplain() {
            try {
                return cache.render(endpoint, siteRequest, view, exchange);
            } catch (DamagedIndex | IOException | InternalError damage) {
                replica.reportDamage(view, damage);
                return admission.unavailable(ProblemCode.NOT_READY, "This replica is repairing its index.");
            } catch (RuntimeException | Error failure) {
                if (exchange.effort().isOutgrown()) {
                    return null;
                }
                LOG.errorf(failure, "Could not answer %s", siteRequest.uri());
                return Answer.problem(
                        ProblemCode.INTERNAL_ERROR, "The request failed; the replica's log has the cause.");
            }
        }
    }
}
