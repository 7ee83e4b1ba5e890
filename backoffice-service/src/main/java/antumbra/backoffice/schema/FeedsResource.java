package antumbra.backoffice.schema;

import static java.util.Objects.requireNonNullElse;

import antumbra.backoffice.access.CallersStore;
import antumbra.backoffice.access.Group;
import antumbra.backoffice.access.Permit;
import antumbra.backoffice.access.Scope;
import antumbra.backoffice.http.RequestBodies;
import antumbra.store.Committed;
import antumbra.store.feeds.AddFeed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** The types that editors set a feed with. */
@Path("/api/v1/feeds")
@Consumes(MediaType.APPLICATION_JSON)
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Schema")
public final class FeedsResource {
    /** @param documentTypes the aliases of those that are to have the feed's settings */
    public record NewFeed(String name, @Nullable List<String> documentTypes) {}

    /** @param composition the alias of the type that holds the feed's settings */
    public record AddedFeed(String composition, long position) {}

    private final CallersStore store;

    FeedsResource(CallersStore store) {
        this.store = store;
    }

    @POST
    @Permit(from = Group.ADMINISTRATOR, scope = Scope.SITE)
    @Operation(summary = "Add the types for a feed; those that exist stay as they are")
    public AddedFeed add(@Nullable NewFeed request) {
        NewFeed body = RequestBodies.orEmpty(request, NewFeed.class);
        Committed<String> added = store.changeSchema(
                new AddFeed(body.name(), requireNonNullElse(body.documentTypes(), List.of()))::applyTo);
        return new AddedFeed(added.result(), added.position());
    }
}
