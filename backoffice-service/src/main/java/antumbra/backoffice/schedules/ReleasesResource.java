package antumbra.backoffice.schedules;

import antumbra.backoffice.access.CallersStore;
import antumbra.backoffice.access.Group;
import antumbra.backoffice.access.Permit;
import antumbra.backoffice.access.Scope;
import antumbra.backoffice.http.Created;
import antumbra.backoffice.http.Parameters;
import antumbra.backoffice.http.Receipt;
import antumbra.backoffice.http.RequestBodies;
import antumbra.store.Committed;
import antumbra.store.Slice;
import antumbra.store.documents.Switch;
import antumbra.store.schedules.DeleteRelease;
import antumbra.store.schedules.Moment;
import antumbra.store.schedules.PublishRelease;
import antumbra.store.schedules.Release;
import antumbra.store.schedules.SaveRelease;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

/** Sets of publishes and unpublishes that go live at one position. */
@Path("/api/v1/releases")
@Consumes(MediaType.APPLICATION_JSON)
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Schedules")
public final class ReleasesResource {
    /** With a time it goes live then; without, when it is published. */
    public record ReleaseBody(
            String name,
            List<Switch> items,
            @Nullable String publishAt,
            @Nullable String zone) {}

    private final CallersStore store;

    ReleasesResource(CallersStore store) {
        this.store = store;
    }

    @GET
    @Permit(from = Group.WRITER, scope = Scope.FILTERED)
    @Operation(summary = "List the releases, most lately changed first")
    public Slice<Release> list(
            @QueryParam("skip") @DefaultValue("0") int skip, @QueryParam("take") @DefaultValue("100") int take) {
        return store.read(reading -> Release.list(reading, store.caller(), skip, Parameters.take(take)));
    }

    @POST
    @Permit(from = Group.EDITOR, scope = Scope.FILTERED)
    @Operation(summary = "Create a release")
    @APIResponse(responseCode = "201", description = "Created")
    public RestResponse<Created> create(@Nullable ReleaseBody request) {
        return Created.at("/api/v1/releases/", save(UUID.randomUUID(), true, request));
    }

    @GET
    @Path("{id}")
    @Permit(from = Group.WRITER, scope = Scope.FILTERED)
    @Operation(summary = "Read a release")
    public Release read(@PathParam("id") UUID id) {
        return store.read(reading -> {
            Release.requireWithin(reading, store.caller(), id);
            return Release.read(reading, id);
        });
    }

    @PUT
    @Path("{id}")
    @Permit(from = Group.EDITOR, scope = Scope.FILTERED)
    @Operation(summary = "Replace a release that has not gone live")
    public Receipt replace(@PathParam("id") UUID id, @Nullable ReleaseBody request) {
        return new Receipt(save(id, false, request).position());
    }

    @POST
    @Path("{id}/publish")
    @Permit(from = Group.EDITOR, scope = Scope.FILTERED)
    @Operation(summary = "Put a release live now, all or nothing")
    public Receipt publish(@PathParam("id") UUID id) {
        return new Receipt(store.perform(new PublishRelease(id, false)).position());
    }

    @DELETE
    @Path("{id}")
    @Permit(from = Group.EDITOR, scope = Scope.FILTERED)
    @Operation(summary = "Delete a release; its documents stay as they are")
    public Receipt delete(@PathParam("id") UUID id) {
        return new Receipt(store.perform(new DeleteRelease(id)).position());
    }

    private Committed<UUID> save(UUID id, boolean isNew, @Nullable ReleaseBody request) {
        ReleaseBody body = RequestBodies.orEmpty(request, ReleaseBody.class);
        return store.perform(new SaveRelease(
                id, isNew, body.name(), body.items(), Moment.parse("publishAt", body.publishAt(), body.zone())));
    }
}
