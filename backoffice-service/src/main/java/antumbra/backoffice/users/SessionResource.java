package antumbra.backoffice.users;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import antumbra.backoffice.access.Anonymous;
import antumbra.backoffice.access.Group;
import antumbra.backoffice.access.Identity;
import antumbra.backoffice.access.Permit;
import antumbra.backoffice.access.Scope;
import antumbra.backoffice.access.Secret;
import antumbra.backoffice.access.SessionCookie;
import antumbra.backoffice.access.Sessions;
import antumbra.backoffice.access.SignInSettings;
import antumbra.backoffice.access.SignedIn;
import antumbra.backoffice.http.Refusal;
import antumbra.backoffice.http.RequestBodies;
import antumbra.backoffice.webapp.SiteAddress;
import antumbra.model.ProblemCode;
import antumbra.model.Rejection;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import java.util.Locale;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.security.SecurityRequirements;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

/** Signing in and out. */
@Path("/api/v1/session")
@Consumes(MediaType.APPLICATION_JSON)
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Users")
public final class SessionResource {
    /** What is left out is simply wrong. */
    public record Credentials(
            @Nullable String login, @Nullable String password) {}

    /** The caller's password as it is, and as it is to be. */
    public record PasswordChange(String current, String password) {}

    /**
     * The caller.
     *
     * @param csrf goes in the {@code Antumbra-Csrf} header of every write; empty for a token, which needs none
     * @param siteUrl where previews are shown
     */
    public record Me(
            UUID id,
            String login,
            String name,
            Group group,
            @Nullable UUID branch,
            String csrf,
            @Nullable String siteUrl) {}

    private final SignIn signIn;
    private final Sessions sessions;
    private final SignInSettings settings;
    private final SignedIn signedIn;
    private final SiteAddress site;

    SessionResource(SignIn signIn, Sessions sessions, SignInSettings settings, SignedIn signedIn, SiteAddress site) {
        this.signIn = signIn;
        this.sessions = sessions;
        this.settings = settings;
        this.signedIn = signedIn;
        this.site = site;
    }

    @POST
    @Anonymous
    @SecurityRequirements
    @Operation(summary = "Sign in, and get the session's cookie")
    public RestResponse<Me> signIn(@Context HttpServerRequest http, @Nullable Credentials request) {
        Credentials given = RequestBodies.orEmpty(request, Credentials.class);
        String login = requireNonNullElse(given.login(), "");
        String password = requireNonNullElse(given.password(), "");
        if (login.isBlank() || password.isEmpty()) {
            throw Refusal.of(ProblemCode.WRONG_PASSWORD, "Give a login and a password.");
        }
        requireOwnPage(http);
        Identity identity = signIn.withPassword(
                        login, password, http.remoteAddress().host())
                .orElseThrow(() -> Refusal.of(ProblemCode.WRONG_PASSWORD, "The login or the password is wrong."));
        return RestResponse.ResponseBuilder.ok(me(identity))
                .header(
                        "Set-Cookie",
                        new SessionCookie(http).holding(requireNonNull(identity.session()), settings.lifetime()))
                .build();
    }

    @GET
    @Permit(from = Group.WRITER, scope = Scope.SHARED)
    @Operation(summary = "Show who the caller is")
    public Me read() {
        return me(signedIn.identity());
    }

    @DELETE
    @Permit(from = Group.WRITER, scope = Scope.SHARED)
    @Operation(summary = "Sign out")
    @APIResponse(responseCode = "204", description = "No Content")
    public RestResponse<Void> signOut(@Context HttpServerRequest http) {
        sessions.end(session());
        return RestResponse.ResponseBuilder.<Void>noContent()
                .header("Set-Cookie", new SessionCookie(http).removal())
                .build();
    }

    @PUT
    @Path("password")
    @Permit(from = Group.WRITER, scope = Scope.SHARED)
    @Operation(summary = "Change the caller's password, which ends their other sessions")
    public void changePassword(@Context HttpServerRequest http, @Nullable PasswordChange request) {
        session();
        PasswordChange change = RequestBodies.orEmpty(request, PasswordChange.class);
        signIn.changePassword(
                signedIn.identity(),
                change.current(),
                change.password(),
                http.remoteAddress().host());
    }

    private Secret session() {
        Secret session = signedIn.identity().session();
        if (session == null) {
            throw Rejection.invalid("Authorization", "a token has no session and no password.");
        }
        return session;
    }

    /**
     * Keeps another site from signing a browser in to an account of its choosing. Such a page cannot send JSON without
     * a preflight, which is never granted, and browsers say where a request comes from.
     */
    private static void requireOwnPage(HttpServerRequest http) {
        if (!requireNonNullElse(http.getHeader("Content-Type"), "")
                .toLowerCase(Locale.ROOT)
                .startsWith(MediaType.APPLICATION_JSON)) {
            throw Rejection.forbidden("Content-Type", "a sign-in must be sent as application/json.");
        }
        String relation = http.getHeader("Sec-Fetch-Site");
        String origin = http.getHeader("Origin");
        boolean own = relation != null
                ? relation.equals("same-origin")
                : origin == null || origin.endsWith("://" + http.getHeader("Host"));
        if (!own) {
            throw Rejection.forbidden("Origin", "sign in on the backoffice's own page.");
        }
    }

    private Me me(Identity identity) {
        return new Me(
                identity.id(),
                identity.login(),
                identity.name(),
                identity.group(),
                identity.branch(),
                identity.session() == null ? "" : identity.session().csrf(),
                site.url());
    }
}
