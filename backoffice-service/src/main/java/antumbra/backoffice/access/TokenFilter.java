package antumbra.backoffice.access;

import static java.util.Objects.requireNonNullElse;

import antumbra.backoffice.Preparation;
import antumbra.backoffice.http.Problem;
import jakarta.annotation.Priority;
import jakarta.inject.Provider;
import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;
import jakarta.ws.rs.core.Response;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Stands before every management route, so a new one is protected without anyone remembering to. */
@jakarta.ws.rs.ext.Provider
@Priority(Priorities.AUTHENTICATION)
public final class TokenFilter implements ContainerRequestFilter {
    private static final Pattern BEARER = Pattern.compile("Bearer +(\\S+) *", Pattern.CASE_INSENSITIVE);

    private final Provider<ApiTokens> tokens;
    private final Caller caller;
    private final Provider<Preparation> preparation;

    // Providers, because filters are made before the configuration and the database are there.
    TokenFilter(Provider<ApiTokens> tokens, Caller caller, Provider<Preparation> preparation) {
        this.tokens = tokens;
        this.caller = caller;
        this.preparation = preparation;
    }

    @Override
    public void filter(ContainerRequestContext request) {
        Matcher bearer = BEARER.matcher(requireNonNullElse(request.getHeaderString("Authorization"), ""));
        if (!bearer.matches()) {
            request.abortWith(unauthorized("Send an API token as 'Authorization: Bearer TOKEN'."));
        } else if (!preparation.get().isPrepared()) {
            request.abortWith(Problem.unavailable("The database is not ready yet."));
        } else {
            tokens.get()
                    .nameOf(bearer.group(1))
                    .ifPresentOrElse(
                            caller::identify, () -> request.abortWith(unauthorized("The API token is not valid.")));
        }
    }

    private static Response unauthorized(String detail) {
        return Problem.response(401, detail, null)
                .header("WWW-Authenticate", "Bearer")
                .build();
    }
}
