package antumbra.backoffice.access;

import static java.util.Objects.requireNonNullElse;

import antumbra.backoffice.http.DatabaseState;
import antumbra.backoffice.http.Refusal;
import antumbra.model.ProblemCode;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds out who sent a request, from its token or else its cookie. */
@Singleton
final class Authentication {
    private static final Pattern BEARER = Pattern.compile("Bearer +(\\S+) *", Pattern.CASE_INSENSITIVE);
    /** An open tab asks for this by itself, which must not keep its session from going idle. */
    private static final String POLLED = "/api/v1/cluster";

    private final ApiTokens tokens;
    private final Sessions sessions;
    private final DatabaseState database;

    Authentication(ApiTokens tokens, Sessions sessions, DatabaseState database) {
        this.tokens = tokens;
        this.sessions = sessions;
        this.database = database;
    }

    Identity identify(HttpServerRequest request) {
        Matcher bearer = BEARER.matcher(requireNonNullElse(request.getHeader("Authorization"), ""));
        if (bearer.matches()) {
            database.requirePrepared();
            return tokens.identify(new Secret(bearer.group(1)))
                    .orElseThrow(() -> Refusal.of(ProblemCode.NOT_SIGNED_IN, "The API token is not valid."));
        }
        Secret session = new SessionCookie(request).read();
        if (session == null) {
            throw Refusal.of(
                    ProblemCode.NOT_SIGNED_IN, "Sign in, or send an API token as 'Authorization: Bearer TOKEN'.");
        }
        database.requirePrepared();
        return sessions.identify(
                        session, !POLLED.equals(request.path()) && request.getHeader("Antumbra-Unattended") == null)
                .orElseThrow(() -> Refusal.of(ProblemCode.NOT_SIGNED_IN, "Your session has ended. Sign in again."));
    }
}
