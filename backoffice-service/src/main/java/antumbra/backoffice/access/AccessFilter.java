package antumbra.backoffice.access;

import static java.util.Objects.requireNonNull;

import antumbra.model.Ids;
import antumbra.model.Rejection;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Provider;
import jakarta.inject.Singleton;
import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ResourceInfo;
import java.lang.reflect.Method;
import java.util.Set;
import java.util.UUID;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.jspecify.annotations.Nullable;

/** Stands before every route, so a new one is closed until it says who may call it. */
@Singleton
public final class AccessFilter {
    private static final Set<String> SAFE_METHODS = Set.of("GET", "HEAD");
    private static final String CSRF_HEADER = "Antumbra-Csrf";

    private final Provider<Authentication> authentication;
    private final Provider<CallersStore> store;
    private final Caller caller;

    // Providers, because filters are made before the configuration and the database are there.
    AccessFilter(Provider<Authentication> authentication, Provider<CallersStore> store, Caller caller) {
        this.authentication = authentication;
        this.store = store;
        this.caller = caller;
    }

    @ServerRequestFilter(priority = Priorities.AUTHENTICATION)
    public void admit(ContainerRequestContext request, ResourceInfo route, HttpServerRequest http) {
        Method method = route.getResourceMethod();
        if (method.isAnnotationPresent(Anonymous.class)) {
            return;
        }
        Identity identity = authentication.get().identify(http);
        caller.identify(identity);
        if (!SAFE_METHODS.contains(request.getMethod())) {
            requireWriteAccess(identity, request.getHeaderString(CSRF_HEADER));
        }
        Permit permit = method.getAnnotation(Permit.class);
        if (permit == null) {
            throw Rejection.forbidden(null, "This route does not say who may call it, so nobody may.");
        }
        if (!identity.group().includes(permit.from())) {
            throw Rejection.forbidden(null, "Only an " + permit.from() + " can do that.");
        }
        if (identity.branch() != null) {
            requireBranch(
                    permit.scope(), request.getUriInfo().getPathParameters().getFirst("id"));
        }
    }

    private static void requireWriteAccess(Identity identity, @Nullable String csrf) {
        if (identity.session() != null && !identity.session().hasCsrf(csrf)) {
            throw Rejection.forbidden(CSRF_HEADER, "send the csrf that GET /api/v1/session gives.");
        }
        if (identity.readOnly()) {
            throw Rejection.forbidden(null, "This token can only read.");
        }
    }

    private void requireBranch(Scope scope, @Nullable String pathId) {
        if (scope == Scope.SITE) {
            throw Rejection.forbidden(null, "That concerns the whole site, and you are limited to a branch.");
        }
        if (scope == Scope.DOCUMENT || scope == Scope.DESCENDANT) {
            UUID id = Ids.parse(requireNonNull(pathId));
            if (id == null) {
                throw Rejection.invalid("id", "expected an id, but got " + Rejection.quote(pathId) + ".");
            }
            if (scope == Scope.DESCENDANT && id.equals(caller.identity().branch())) {
                throw Rejection.forbidden("id", "the top of your branch must stay where it is.");
            }
            store.get().requireInBranch("id", id);
        }
    }
}
