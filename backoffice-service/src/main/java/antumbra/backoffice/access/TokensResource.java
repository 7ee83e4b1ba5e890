package antumbra.backoffice.access;

import static java.util.Objects.requireNonNullElse;

import antumbra.backoffice.http.RequestBodies;
import antumbra.model.Rejection;
import antumbra.model.Texts;
import antumbra.store.documents.DocumentQueries;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

/** Issuing and revoking API tokens. */
@Path("/api/v1/tokens")
@Consumes(MediaType.APPLICATION_JSON)
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Users")
public final class TokensResource {
    /** @param expiresAt a time with an offset; without it the token works until it is revoked */
    public record TokenBody(
            String name,
            Group group,
            @Nullable UUID branch,
            @Nullable Boolean readOnly,
            @Nullable String expiresAt) {}

    /** A token with its secret, which is never shown again. */
    public record NewToken(
            UUID id,
            String name,
            Group group,
            @Nullable UUID branch,
            boolean readOnly,
            @Nullable Instant expiresAt,
            Instant createdAt,
            String secret) {}

    private final CallersStore store;

    TokensResource(CallersStore store) {
        this.store = store;
    }

    @GET
    @Permit(from = Group.ADMINISTRATOR, scope = Scope.SITE)
    @Operation(summary = "List the issued tokens by name")
    public List<Token> list() {
        return store.read(Token::list);
    }

    @POST
    @Permit(from = Group.ADMINISTRATOR, scope = Scope.SITE)
    @Operation(summary = "Issue a token; only this answer has its secret")
    @APIResponse(responseCode = "201", description = "Created")
    public RestResponse<NewToken> issue(@Nullable TokenBody request) {
        TokenBody body = RequestBodies.orEmpty(request, TokenBody.class);
        Token wanted = new Token(
                UUID.randomUUID(),
                Texts.name("name", body.name()),
                body.group(),
                body.branch(),
                requireNonNullElse(body.readOnly(), false),
                body.expiresAt() == null ? null : expiry(body.expiresAt()),
                Instant.now());
        Secret secret = Secret.random();
        Token token = store.perform(edit -> {
                    new DocumentQueries(edit).requireNamed("branch", wanted.branch());
                    return wanted.issue(edit, secret);
                })
                .result();
        return RestResponse.status(
                RestResponse.Status.CREATED,
                new NewToken(
                        token.id(),
                        token.name(),
                        token.group(),
                        token.branch(),
                        token.readOnly(),
                        token.expiresAt(),
                        token.createdAt(),
                        secret.text()));
    }

    @DELETE
    @Path("{id}")
    @Permit(from = Group.ADMINISTRATOR, scope = Scope.SITE)
    @Operation(summary = "Revoke a token, at once")
    public void revoke(@PathParam("id") UUID id) {
        store.perform(edit -> Token.revoke(edit, id));
    }

    private static Instant expiry(String text) {
        try {
            OffsetDateTime time = OffsetDateTime.parse(text);
            if (time.getYear() > 9999 || !time.toInstant().isAfter(Instant.now())) {
                throw Rejection.invalid("expiresAt", "it must be in the future, and before the year 10000.");
            }
            return time.toInstant();
        } catch (DateTimeParseException malformed) {
            throw Rejection.invalid(
                    "expiresAt",
                    "expected a time such as 2030-01-31T12:00:00Z, but got " + Rejection.quote(text) + ".");
        }
    }
}
