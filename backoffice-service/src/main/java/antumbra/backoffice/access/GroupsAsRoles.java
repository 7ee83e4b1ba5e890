package antumbra.backoffice.access;

import antumbra.model.ProblemCode;
import antumbra.problems.Problem;
import io.quarkus.security.ForbiddenException;
import io.quarkus.security.identity.IdentityProviderManager;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.security.runtime.QuarkusPrincipal;
import io.quarkus.security.runtime.QuarkusSecurityIdentity;
import io.quarkus.vertx.VertxContextSupport;
import io.quarkus.vertx.http.runtime.security.ChallengeData;
import io.quarkus.vertx.http.runtime.security.HttpAuthenticationMechanism;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Provider;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;

/** Tells Quarkus who is calling, for a site's own routes that use {@code @RolesAllowed}. It asks only for those. */
@Singleton
final class GroupsAsRoles implements HttpAuthenticationMechanism {
    private final Provider<Authentication> authentication;

    GroupsAsRoles(Provider<Authentication> authentication) {
        this.authentication = authentication;
    }

    @Override
    public Uni<SecurityIdentity> authenticate(RoutingContext request, IdentityProviderManager providers) {
        if (request.normalizedPath().startsWith("/auth/")) {
            // Single sign-on, which is the OIDC mechanism's.
            return Uni.createFrom().nullItem();
        }
        return VertxContextSupport.executeBlocking(() -> {
            Identity identity = authentication.get().identify(request.request());
            return QuarkusSecurityIdentity.builder()
                    .setPrincipal(new QuarkusPrincipal(identity.login()))
                    .addRoles(identity.group().roles())
                    .build();
        });
    }

    @Override
    public Uni<ChallengeData> getChallenge(RoutingContext request) {
        return Uni.createFrom().nullItem();
    }

    @Override
    public int getPriority() {
        return Integer.MAX_VALUE;
    }

    @ServerExceptionMapper
    Response forbidden(ForbiddenException refused) {
        return Problem.of(ProblemCode.FORBIDDEN, "Your group may not call this route.")
                .response()
                .build();
    }
}
