package antumbra.backoffice.schedules;

import antumbra.backoffice.access.CallersStore;
import antumbra.backoffice.access.Group;
import antumbra.backoffice.access.Permit;
import antumbra.backoffice.access.Scope;
import antumbra.backoffice.http.Parameters;
import antumbra.backoffice.http.Receipt;
import antumbra.backoffice.http.RequestBodies;
import antumbra.store.Slice;
import antumbra.store.documents.DocumentQueries;
import antumbra.store.schedules.Moment;
import antumbra.store.schedules.SetSchedule;
import antumbra.store.schedules.Upcoming;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

/** One document's schedule. */
@Path("/api/v1/documents")
@Consumes(MediaType.APPLICATION_JSON)
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Schedules")
public final class DocumentScheduleResource {
    /** Times with an offset, or local times with an IANA zone. A time that is left out is cleared. */
    public record Schedule(
            @Nullable String publishAt,
            @Nullable String unpublishAt,
            @Nullable String zone,
            @Nullable String culture) {}

    private final CallersStore store;

    DocumentScheduleResource(CallersStore store) {
        this.store = store;
    }

    @GET
    @Path("{id}/schedule")
    @Permit(from = Group.WRITER, scope = Scope.DOCUMENT)
    @Operation(summary = "Read a document's schedule, with the reason where it failed")
    public Slice<Upcoming> read(@PathParam("id") UUID id) {
        return store.read(reading ->
                Upcoming.list(reading, store.caller(), new DocumentQueries(reading).require(id), 0, Integer.MAX_VALUE));
    }

    @PUT
    @Path("{id}/schedule")
    @Permit(from = Group.EDITOR, scope = Scope.DOCUMENT)
    @Operation(summary = "Replace a document's schedule")
    public RestResponse<Receipt> replace(
            @PathParam("id") UUID id, @HeaderParam("If-Match") @Nullable String ifMatch, @Nullable Schedule request) {
        Schedule body = RequestBodies.orEmpty(request, Schedule.class);
        return store.change(new SetSchedule(
                Parameters.target(id, ifMatch),
                body.culture(),
                Moment.parse("publishAt", body.publishAt(), body.zone()),
                Moment.parse("unpublishAt", body.unpublishAt(), body.zone())));
    }
}
