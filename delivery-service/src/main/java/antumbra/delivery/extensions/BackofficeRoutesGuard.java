package antumbra.delivery.extensions;

import antumbra.model.ProblemCode;
import antumbra.problems.Problem;
import antumbra.routes.RouteMethod;
import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.jspecify.annotations.Nullable;

/** Nobody signs in to a replica, so it runs no route that needs that, even one whose path fits a public route's. */
public final class BackofficeRoutesGuard {
    @ServerRequestFilter(priority = Priorities.AUTHENTICATION, nonBlocking = true)
    public @Nullable Response refuse(ResourceInfo route) {
        return new RouteMethod(route.getResourceClass(), route.getResourceMethod()).needsSignIn()
                ? Problem.of(ProblemCode.NO_SUCH_ROUTE, "There is no such route.")
                        .response()
                        .build()
                : null;
    }
}
