package antumbra.delivery.http;

import antumbra.delivery.replica.View;
import antumbra.delivery.replica.Views;
import antumbra.model.ProblemCode;
import antumbra.model.Rejection;
import antumbra.store.changes.SurrogateKeys;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Admits a request, and gives it a view that is as fresh as it asks for, or the reason why not. */
@Singleton
public final class Admission {
    private static final Duration POSITION_WAIT = Duration.ofSeconds(5);
    private static final int MAX_URL_KB = 16;

    /** Goes on with a request, on its event loop. */
    @FunctionalInterface
    public interface Admitted {
        /** @param uri the request's, without the minimum position */
        void with(View view, String uri);
    }

    /** A request that has been admitted, and that every filter has let through. */
    public record Ticket(View view, String uri) {
        private static final String KEY = "antumbra.ticket";

        public void giveTo(RoutingContext context) {
            context.put(KEY, this);
        }

        public static @Nullable Ticket of(RoutingContext context) {
            return context.get(KEY);
        }
    }

    private final Views views;
    private final Responder responder;
    private final Counter refusals;

    Admission(Views views, Responder responder, MeterRegistry registry) {
        this.views = views;
        this.responder = responder;
        Gauge.builder("antumbra.delivery.waiting", views::waiting).register(registry);
        refusals = registry.counter("antumbra.delivery.requests", "outcome", "unavailable");
    }

    /** @throws Rejection naming the field, if the text is no position */
    public static long position(String field, String text) {
        return MinimumPosition.parse(field, text);
    }

    public void admit(HttpServerRequest request, Admitted admitted) {

        MinimumPosition minimum;
        try {
            if (request.uri().length() > MAX_URL_KB << 10) {
                throw Rejection.invalid("URL", "it can be at most " + MAX_URL_KB + " KB long.");
            }
            minimum = MinimumPosition.of(request);
        } catch (Rejection refused) {
            refuse(request, Answer.problem(refused));
            return;
        }
        admit(request, minimum, System.nanoTime() + POSITION_WAIT.toNanos(), admitted);
    }

    public void refuse(HttpServerRequest request, Answer answer) {
        request.resume();
        responder.write(request, answer, null);
    }

    /** With a filter's answer. What the filter read is not known, so any change purges it. */
    public void refuse(HttpServerRequest request, Answer answer, View view) {
        request.resume();
        responder.write(
                request,
                answer.isShared()
                        ? answer.with(Answer.SURROGATE_KEY, SurrogateKeys.ALL + " " + SurrogateKeys.ANY)
                        : answer,
                view);
    }

    public void unavailable(HttpServerRequest request, ProblemCode code, String detail) {
        refuse(request, unavailable(code, detail));
    }

    Answer unavailable(ProblemCode code, String detail) {
        refusals.increment();
        return Answer.unavailable(code, detail);
    }

    private void admit(HttpServerRequest request, MinimumPosition minimum, long deadline, Admitted admitted) {
        long position = minimum.position();
        View view = position == MinimumPosition.NONE ? views.current() : views.atLeast(position);
        if (view != null) {
            admitted.with(view, minimum.uri());
        } else if (position == MinimumPosition.NONE) {
            unavailable(request, ProblemCode.NOT_READY, "This replica does not hold the site yet.");
        } else {
            await(request, position, deadline, () -> admit(request, minimum, deadline, admitted));
        }
    }

    private void await(HttpServerRequest request, long position, long deadline, Runnable retry) {
        Context loop = Vertx.currentContext();
        long[] timer = {-1};
        Views.Waiter waiter = views.await(
                position,
                () -> loop.runOnContext(ignored -> {
                    loop.owner().cancelTimer(timer[0]);
                    retry.run();
                }));
        if (waiter == null) {
            unavailable(request, ProblemCode.BUSY, "Too many requests are waiting for a position.");
            return;
        }
        request.response().closeHandler(ignored -> views.cancel(waiter));
        timer[0] = loop.owner()
                .setTimer(Math.max(1, TimeUnit.NANOSECONDS.toMillis(deadline - System.nanoTime())), ignored -> {
                    if (views.cancel(waiter)) {
                        unavailable(
                                request,
                                ProblemCode.POSITION_NOT_REACHED,
                                "This replica has not reached position " + position + ".");
                    }
                });
    }
}
