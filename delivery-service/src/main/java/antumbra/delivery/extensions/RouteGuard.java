package antumbra.delivery.extensions;

import antumbra.model.ProblemCode;
import antumbra.problems.Problem;
import antumbra.routes.RouteMethod;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.jboss.resteasy.reactive.server.spi.ResteasyReactiveContainerRequestContext;
import org.jspecify.annotations.Nullable;

/** The last step before the method of a site's own route, once Quarkus has chosen it. */
public final class RouteGuard {
    @ServerRequestFilter(priority = Priorities.AUTHENTICATION, nonBlocking = true)
    public @Nullable Response admit(
            ResourceInfo route, RoutingContext request, ResteasyReactiveContainerRequestContext call) {
        RoutePlace place = RoutePlace.of(request);
        // Nobody signs in to a replica, so it runs no route that needs that, even one whose path fits a public route's.
        if (new RouteMethod(route.getResourceClass(), route.getResourceMethod()).needsSignIn()
                || place == null
                || !place.hold()) {
            return Problem.of(ProblemCode.NO_SUCH_ROUTE, "There is no such route.")
                    .response()
                    .build();
        }
        call.getServerRequestContext().registerCompletionCallback(failure -> place.release());
        return null;
    }
}
