package antumbra.backoffice.webhooks;

import antumbra.backoffice.access.CallersStore;
import antumbra.backoffice.access.Group;
import antumbra.backoffice.access.Permit;
import antumbra.backoffice.access.Scope;
import antumbra.backoffice.http.Parameters;
import antumbra.model.Json;
import antumbra.model.Rejection;
import antumbra.store.Slice;
import antumbra.webhooks.DeliveryLog;
import antumbra.webhooks.DeliveryState;
import antumbra.webhooks.WebhookDelivery;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.util.UUID;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** A webhook's delivery log. */
@Path("/api/v1/webhooks/{id}/deliveries")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Webhooks")
public final class DeliveriesResource {
    /** How many deliveries are pending again. */
    public record Retried(int retried) {}

    private final CallersStore store;

    DeliveriesResource(CallersStore store) {
        this.store = store;
    }

    @GET
    @Permit(from = Group.ADMINISTRATOR, scope = Scope.SITE)
    @Operation(summary = "List a webhook's deliveries with their attempts, newest first")
    public Slice<WebhookDelivery> list(
            @PathParam("id") UUID id,
            @QueryParam("state") @Nullable String state,
            @QueryParam("skip") @DefaultValue("0") int skip,
            @QueryParam("take") @DefaultValue("100") int take) {
        DeliveryState only = state == null ? null : state(state);
        return store.read(reading -> DeliveryLog.list(reading, id, only, skip, Parameters.take(take)));
    }

    @POST
    @Path("retry")
    @Permit(from = Group.ADMINISTRATOR, scope = Scope.SITE)
    @Operation(summary = "Send every abandoned delivery again")
    public Retried retryAbandoned(@PathParam("id") UUID id) {
        return new Retried(store.perform(DeliveryLog.retryAbandoned(id)).result());
    }

    @POST
    @Path("{delivery}/retry")
    @Permit(from = Group.ADMINISTRATOR, scope = Scope.SITE)
    @Operation(summary = "Send a delivery again now, under the same id")
    public void retry(@PathParam("id") UUID id, @PathParam("delivery") UUID delivery) {
        store.perform(DeliveryLog.retry(id, delivery));
    }

    private static DeliveryState state(String name) {
        return Stream.of(DeliveryState.values())
                .filter(state -> state.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() ->
                        Rejection.invalid("state", "expected one of " + Json.write(DeliveryState.values()) + "."));
    }
}
