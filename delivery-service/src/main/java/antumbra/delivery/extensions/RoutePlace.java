package antumbra.delivery.extensions;

import io.vertx.ext.web.RoutingContext;
import org.jspecify.annotations.Nullable;

/** One request's place among the few. It is free once the answer has ended and the route's method has returned. */
final class RoutePlace {
    private static final String KEY = "antumbra.route-place";

    private final Runnable free;
    private int holders = 1;

    /** The caller is its first holder. */
    RoutePlace(RoutingContext request, Runnable free) {
        this.free = free;
        request.put(KEY, this);
    }

    static @Nullable RoutePlace of(RoutingContext request) {
        return request.get(KEY);
    }

    /** False if it has been given up, because the client has left. */
    synchronized boolean hold() {
        if (holders == 0) {
            return false;
        }
        holders++;
        return true;
    }

    synchronized void release() {
        if (--holders == 0) {
            free.run();
        }
    }
}
