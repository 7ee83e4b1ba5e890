package antumbra.backoffice.users;

import io.quarkus.oidc.OidcRequestContext;
import io.quarkus.oidc.OidcTenantConfig;
import io.quarkus.oidc.OidcTenantConfigBuilder;
import io.quarkus.oidc.TenantConfigResolver;
import io.quarkus.oidc.runtime.OidcTenantConfig.ApplicationType;
import io.quarkus.oidc.runtime.OidcTenantConfig.TokenStateManager.Strategy;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Tells Quarkus of the provider only when someone signs in, so that the backoffice starts without it. */
@Singleton
final class SingleSignOnProvider implements TenantConfigResolver {
    static final String PATH = "/auth/sso";

    private final @Nullable OidcTenantConfig tenant;

    SingleSignOnProvider(SingleSignOnSettings settings) {
        tenant = settings.url().map(url -> tenant(url, settings)).orElse(null);
    }

    @Override
    public Uni<OidcTenantConfig> resolve(RoutingContext request, OidcRequestContext<OidcTenantConfig> context) {
        return Uni.createFrom()
                .optional(Optional.ofNullable(tenant)
                        .filter(known -> request.normalizedPath().equals(PATH)));
    }

    private static OidcTenantConfig tenant(String url, SingleSignOnSettings settings) {
        OidcTenantConfigBuilder tenant = OidcTenantConfig.authServerUrl(url)
                .tenantId("sso")
                .applicationType(ApplicationType.WEB_APP)
                .clientId(settings.clientId())
                .connectionTimeout(Duration.ofSeconds(5));
        settings.clientSecret().ifPresent(tenant::credentials);
        tenant.authentication()
                .scopes("email", "profile")
                .pkceRequired(true)
                .nonceRequired(true)
                .cookiePath(PATH)
                .end();
        tenant.tokenStateManager().strategy(Strategy.ID_TOKEN).end();
        return tenant.build();
    }
}
