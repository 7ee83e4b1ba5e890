package antumbra.backoffice.schedules;

import antumbra.backoffice.access.CallersStore;
import antumbra.backoffice.access.Group;
import antumbra.backoffice.access.Permit;
import antumbra.backoffice.access.Scope;
import antumbra.backoffice.http.Parameters;
import antumbra.store.Slice;
import antumbra.store.schedules.Upcoming;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** What is to be published or withdrawn, and when. */
@Path("/api/v1/schedule")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Schedules")
public final class SchedulesResource {
    private final CallersStore store;

    SchedulesResource(CallersStore store) {
        this.store = store;
    }

    @GET
    @Permit(from = Group.WRITER, scope = Scope.FILTERED)
    @Operation(summary = "List what is coming up, soonest first, and what failed with its reason")
    public Slice<Upcoming> upcoming(
            @QueryParam("skip") @DefaultValue("0") int skip, @QueryParam("take") @DefaultValue("100") int take) {
        return store.read(reading -> Upcoming.list(reading, store.caller(), null, skip, Parameters.take(take)));
    }
}
