package antumbra.backoffice.users;

import static java.util.Objects.requireNonNullElse;

import antumbra.backoffice.access.CallersStore;
import antumbra.backoffice.access.Group;
import antumbra.backoffice.access.Permit;
import antumbra.backoffice.access.Scope;
import antumbra.backoffice.access.Secret;
import antumbra.backoffice.access.SignedIn;
import antumbra.backoffice.http.RequestBodies;
import antumbra.model.Rejection;
import antumbra.model.Texts;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.net.URI;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

/** Managing users. A change applies from their next request. */
@Path("/api/v1/users")
@Consumes(MediaType.APPLICATION_JSON)
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Users")
public final class UsersResource {
    /** Without a password, a user keeps theirs; a new one can then only use single sign-on. */
    public record UserBody(
            String login,
            String name,
            Group group,
            @Nullable UUID branch,
            @Nullable Boolean disabled,
            @Nullable String password) {
        User as(UUID id) {
            String stored = User.loginOf(login);
            if (stored == null) {
                throw Rejection.invalid(
                        "login", "expected an e-mail address, or up to 254 of a-z, 0-9 and . _ - + ' @.");
            }
            return new User(
                    id, stored, Texts.name("name", name), group, branch, requireNonNullElse(disabled, false), null);
        }
    }

    private final CallersStore store;
    private final SignedIn signedIn;
    private final Passwords passwords;

    UsersResource(CallersStore store, SignedIn signedIn, Passwords passwords) {
        this.store = store;
        this.signedIn = signedIn;
        this.passwords = passwords;
    }

    @GET
    @Permit(from = Group.ADMINISTRATOR, scope = Scope.SITE)
    @Operation(summary = "List the users by login")
    public List<User> list() {
        return store.read(Users::list);
    }

    @POST
    @Permit(from = Group.ADMINISTRATOR, scope = Scope.SITE)
    @Operation(summary = "Create a user")
    @APIResponse(responseCode = "201", description = "Created")
    public RestResponse<User> create(@Nullable UserBody request) {
        UserBody body = RequestBodies.orEmpty(request, UserBody.class);
        User user = body.as(UUID.randomUUID());
        String hash = body.password() == null ? null : passwords.hash(body.password());
        return RestResponse.ResponseBuilder.<User>created(URI.create("/api/v1/users/" + user.id()))
                .entity(store.perform(edit -> Users.create(edit, user, hash)).result())
                .build();
    }

    @GET
    @Path("{id}")
    @Permit(from = Group.ADMINISTRATOR, scope = Scope.SITE)
    @Operation(summary = "Read a user")
    public User read(@PathParam("id") UUID id) {
        return store.read(reading -> Users.read(reading, id));
    }

    @PUT
    @Path("{id}")
    @Permit(from = Group.ADMINISTRATOR, scope = Scope.SITE)
    @Operation(summary = "Replace a user; disabling them or setting a password signs them out")
    public User replace(@PathParam("id") UUID id, @Nullable UserBody request) {
        UserBody body = RequestBodies.orEmpty(request, UserBody.class);
        User user = body.as(id);
        String hash = body.password() == null ? null : passwords.hash(body.password());
        Secret session = signedIn.identity().session();
        return store.perform(edit -> {
                    User saved = Users.replace(edit, user);
                    if (hash != null) {
                        Users.setPassword(edit, saved, hash, session);
                    }
                    return saved;
                })
                .result();
    }

    @DELETE
    @Path("{id}")
    @Permit(from = Group.ADMINISTRATOR, scope = Scope.SITE)
    @Operation(summary = "Delete a user; the audit trail keeps their login")
    public void delete(@PathParam("id") UUID id) {
        store.perform(edit -> Users.delete(edit, id));
    }
}
