package antumbra.backoffice.users;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import antumbra.backoffice.access.Anonymous;
import antumbra.backoffice.access.SessionCookie;
import antumbra.backoffice.access.SignInSettings;
import antumbra.model.Rejection;
import antumbra.queue.Failures;
import io.quarkus.oidc.OidcSession;
import io.quarkus.security.AuthenticationRedirectException;
import io.quarkus.security.identity.CurrentIdentityAssociation;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.vertx.http.runtime.security.ChallengeData;
import io.quarkus.vertx.http.runtime.security.HttpAuthenticator;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.net.URLEncoder;
import java.time.Duration;
import java.util.Objects;
import org.eclipse.microprofile.jwt.JsonWebToken;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.security.SecurityRequirements;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.logging.Logger;

/** Signing in through an OpenID Connect provider. It says who someone is; their user says what they may do. */
@Path("/auth")
@Tag(name = "Users")
public final class SingleSignOnResource {
    private static final Logger LOG = Logger.getLogger(SingleSignOnResource.class);
    private static final Duration CALL_LIMIT = Duration.ofSeconds(20);
    private static final String FAILED = "Single sign-on did not succeed. Try again.";

    /** What the sign-in page offers besides a password. */
    public record SignInOptions(boolean singleSignOn) {}

    private final SingleSignOnSettings provider;
    private final SignInSettings settings;
    private final SignIn signIn;
    private final CurrentIdentityAssociation flow;
    private final OidcSession providerSession;

    SingleSignOnResource(
            SingleSignOnSettings provider,
            SignInSettings settings,
            SignIn signIn,
            CurrentIdentityAssociation flow,
            OidcSession providerSession) {
        this.provider = provider;
        this.settings = settings;
        this.signIn = signIn;
        this.flow = flow;
        this.providerSession = providerSession;
    }

    @GET
    @Path("options")
    @Produces(MediaType.APPLICATION_JSON)
    @Anonymous
    @SecurityRequirements
    @Operation(summary = "Show the ways to sign in")
    public SignInOptions options() {
        return new SignInOptions(provider.url().isPresent());
    }

    @GET
    @Path("sso")
    @Anonymous
    @SecurityRequirements
    @Operation(summary = "Sign in through the provider, which also sends the browser back here")
    @APIResponse(responseCode = "302", description = "To the provider, to / or to /?signInError=")
    public Response signIn(@Context RoutingContext request) {
        if (provider.url().isEmpty()) {
            return refusal("Single sign-on is not set up.");
        }
        try {
            SecurityIdentity vouched = flow.getDeferredIdentity().await().atMost(CALL_LIMIT);
            if (!(vouched.getPrincipal() instanceof JsonWebToken token)) {
                // An answer to a flow that this browser did not begin; beginning another could loop for ever.
                return request.queryParams().contains("state") ? refusal(FAILED) : toProvider(request);
            }
            // Our own session takes over, so that signing out and disabling work as they do with a password.
            providerSession.logout().await().atMost(CALL_LIMIT);
            return admit(token, new SessionCookie(request.request()));
        } catch (AuthenticationRedirectException step) {
            return redirect(step.getRedirectUri()).build();
        } catch (RuntimeException failure) {
            LOG.warnf("A single sign-on failed: %s", Failures.describe(failure));
            return refusal(FAILED);
        }
    }

    /** Asked for here rather than by an exception, so that a provider which is down also ends on the sign-in page. */
    private static Response toProvider(RoutingContext request) {
        ChallengeData challenge = request.<HttpAuthenticator>get(HttpAuthenticator.class.getName())
                .getChallenge(request)
                .await()
                .atMost(CALL_LIMIT);
        if (challenge == null || challenge.status != 302) {
            throw new IllegalStateException("The flow could not begin.");
        }
        return redirect(String.join("", challenge.getHeaders().values())).build();
    }

    private Response admit(JsonWebToken token, SessionCookie cookie) {
        if (!(token.<Object>getClaim(provider.claim()) instanceof String login)) {
            return refusal("The provider did not send your " + provider.claim() + ".");
        }
        if (provider.claim().equals("email")
                && !Objects.toString(token.<Object>getClaim("email_verified")).equals("true")) {
            return refusal("The provider has not verified your e-mail address.");
        }
        return signIn.vouchedFor(login)
                .map(identity -> redirect("/")
                        .header("Set-Cookie", cookie.holding(requireNonNull(identity.session()), settings.lifetime()))
                        .build())
                .orElseGet(() ->
                        refusal("There is no enabled user " + Rejection.quote(login) + ". Ask an administrator."));
    }

    private static Response refusal(String reason) {
        return redirect("/?signInError=" + URLEncoder.encode(reason, UTF_8).replace("+", "%20"))
                .build();
    }

    private static Response.ResponseBuilder redirect(String location) {
        return Response.status(Response.Status.FOUND).header("Location", location);
    }
}
