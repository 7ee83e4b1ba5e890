package antumbra.backoffice.access;

import static java.util.Objects.requireNonNull;

import antumbra.backoffice.http.BodyAllowance;
import antumbra.model.Ids;
import antumbra.model.ProblemCode;
import antumbra.model.Rejection;
import antumbra.routes.RouteMethod;
import io.vertx.core.http.HttpServerRequest;
import jakarta.annotation.security.DenyAll;
import jakarta.annotation.security.PermitAll;
import jakarta.annotation.security.RolesAllowed;
import jakarta.inject.Provider;
import jakarta.inject.Singleton;
import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ResourceInfo;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.jspecify.annotations.Nullable;

/** Stands before every route. One that does not say who may call it is for administrators of the whole site. */
@Singleton
public final class AccessFilter {
    private static final Set<String> SAFE_METHODS = Set.of("GET", "HEAD");
    private static final String CSRF_HEADER = "Antumbra-Csrf";

    private final Provider<Authentication> authentication;
    private final Provider<CallersStore> store;
    private final SignedIn signedIn;
    private final BodyAllowance bodies;

    // Providers, because filters are made before the configuration and the database are there.
    AccessFilter(
            Provider<Authentication> authentication,
            Provider<CallersStore> store,
            SignedIn signedIn,
            BodyAllowance bodies) {
        this.bodies = bodies;
        this.authentication = authentication;
        this.store = store;
        this.signedIn = signedIn;
    }

    @ServerRequestFilter(priority = Priorities.AUTHENTICATION)
    public void admit(ContainerRequestContext request, ResourceInfo route, HttpServerRequest http) {
        Method method = route.getResourceMethod();
        Permit permit = method.getAnnotation(Permit.class);
        Annotation rule = permit == null ? new RouteMethod(route.getResourceClass(), method).accessRule() : null;
        if (method.isAnnotationPresent(Anonymous.class)) {
            return;
        }
        if (rule instanceof PermitAll) {
            bodies.requireStatedLengthWithin(http);
            return;
        }
        Identity identity = authentication.get().identify(http);
        signedIn.identify(identity);
        bodies.allowLarge();
        if (!SAFE_METHODS.contains(request.getMethod())) {
            requireWriteAccess(identity, request.getHeaderString(CSRF_HEADER));
        }
        if (permit == null) {
            requireForOwnRoute(rule, identity);
            bodies.requireStatedLengthWithin(http);
            return;
        }
        if (!identity.group().includes(permit.from())) {
            throw new Rejection(
                    permit.from() == Group.EDITOR ? ProblemCode.NEEDS_EDITOR : ProblemCode.FORBIDDEN,
                    null,
                    "Only an " + permit.from() + " can do that.");
        }
        if (identity.branch() != null) {
            requireBranch(
                    permit.scope(), request.getUriInfo().getPathParameters().getFirst("id"));
        }
    }

    /** For a route of the site's own code. Quarkus has applied the rule, unless it is an inherited one. */
    private void requireForOwnRoute(@Nullable Annotation rule, Identity identity) {
        if (rule == null && !signedIn.administersSite()) {
            throw Rejection.forbidden(
                    null, "This route has no @RolesAllowed, so only an administrator of the whole site may call it.");
        }
        if (rule instanceof DenyAll
                || (rule instanceof RolesAllowed roles
                        && Stream.of(roles.value())
                                .noneMatch(role -> role.equals("**")
                                        || identity.group().roles().contains(role)))) {
            throw Rejection.forbidden(null, "Your group may not call this route.");
        }
    }

    private static void requireWriteAccess(Identity identity, @Nullable String csrf) {
        if (identity.session() != null && !identity.session().hasCsrf(csrf)) {
            throw new Rejection(
                    ProblemCode.CSRF_REQUIRED, CSRF_HEADER, "send the csrf that GET /api/v1/session gives.");
        }
        identity.requireWriteAccess();
    }

    private void requireBranch(Scope scope, @Nullable String pathId) {
        if (scope == Scope.SITE) {
            throw new Rejection(
                    ProblemCode.OUTSIDE_BRANCH, null, "That concerns the whole site, and you are limited to a branch.");
        }
        if (scope == Scope.DOCUMENT || scope == Scope.DESCENDANT) {
            UUID id = Ids.parse(requireNonNull(pathId));
            if (id == null) {
                throw Rejection.invalid("id", "expected an id, but got " + Rejection.quote(pathId) + ".");
            }
            if (scope == Scope.DESCENDANT) {
                signedIn.caller().requireMovable(id);
            }
            store.get().requireInBranch("id", id);
        }
    }
}
