package antumbra.delivery.extensions;

import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import antumbra.model.ProblemCode;
import jakarta.ws.rs.Priorities;
import antumbra.routes.RouteMethod;
import jakarta.ws.rs.container.ResourceInfo;
import org.jspecify.annotations.Nullable;
import antumbra.problems.Problem;
import jakarta.ws.rs.core.Response;

/** Nobody signs in to a replica, so it runs no route that needs that, even one whose path fits a public route's. */
public final class BackofficeRoutesGuard {
    @ServerRequestFilter(priority = Priorities.AUTHENTICATION, nonBlocking = true)
    public @Nullable Response refuse(ResourceInfo route) {
        return new RouteMethod(route.getResourceClass(), route.getResourceMethod()).needsSignIn() ? Problem.of(ProblemCode.NO_SUCH_ROUTE, "There is no such route.").response().build() : null;
    }
}
