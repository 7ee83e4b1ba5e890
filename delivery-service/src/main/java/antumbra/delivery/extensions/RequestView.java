package antumbra.delivery.extensions;

import antumbra.delivery.http.Admission;
import antumbra.delivery.replica.View;
import antumbra.delivery.replica.Views;
import antumbra.model.ProblemCode;
import antumbra.model.Unavailable;
import io.quarkus.vertx.http.runtime.CurrentVertxRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.PreDestroy;
import jakarta.enterprise.context.RequestScoped;
import org.jspecify.annotations.Nullable;

/** The one view that all of a request's readings share. It keeps that view's index open until the request ends. */
@RequestScoped
class RequestView {
    private final Views views;
    private final CurrentVertxRequest current;
    private @Nullable View held;
    private boolean ended;

    RequestView(Views views, CurrentVertxRequest current) {
        this.views = views;
        this.current = current;
    }

    static void tellPosition(RoutingContext request, View view) {
        if (!request.response().headWritten()) {
            request.response().putHeader("Antumbra-Position", Long.toString(view.position()));
        }
    }

    /** The wanted view, or the current one if that has been replaced. The caller releases its index. */
    static View retain(@Nullable View wanted, Views views) {
        View view = wanted;
        while (view == null || !view.index().retain()) {
            View newer = views.current();
            if (newer == null || newer.equals(view)) {
                throw new Unavailable(ProblemCode.NOT_READY, "This replica does not hold the site yet.", null);
            }
            view = newer;
        }
        return view;
    }

    /** The caller releases its index: the request can end, as its client leaves, while a reading goes on. */
    synchronized View retain() {
        if (ended) {
            return retain(held, views);
        }
        if (held == null) {
            RoutingContext request = current.getCurrent();
            Admission.Ticket ticket = request == null ? null : Admission.Ticket.of(request);
            held = retain(ticket == null ? null : ticket.view(), views);
            if (request != null) {
                tellPosition(request, held);
            }
        }
        return retain(held, views);
    }

    @PreDestroy
    synchronized void release() {
        ended = true;
        if (held != null) {
            held.index().release();
        }
    }
}
