package antumbra.backoffice.webhooks;

import antumbra.backoffice.access.CallersStore;
import antumbra.backoffice.access.Group;
import antumbra.backoffice.access.Permit;
import antumbra.backoffice.access.Scope;
import antumbra.backoffice.http.RequestBodies;
import antumbra.webhooks.Webhook;
import antumbra.webhooks.WebhookBody;
import antumbra.webhooks.WebhookSecret;
import antumbra.webhooks.Webhooks;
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
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

/** Subscribing other systems to changes. */
@Path("/api/v1/webhooks")
@Consumes(MediaType.APPLICATION_JSON)
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Webhooks")
public final class WebhooksResource {
    private final CallersStore store;
    private final Webhooks webhooks;

    WebhooksResource(CallersStore store, Webhooks webhooks) {
        this.store = store;
        this.webhooks = webhooks;
    }

    @GET
    @Permit(from = Group.ADMINISTRATOR, scope = Scope.SITE)
    @Operation(summary = "List the webhooks by name")
    public List<Webhook> list() {
        return store.read(webhooks::list);
    }

    @POST
    @Permit(from = Group.ADMINISTRATOR, scope = Scope.SITE)
    @Operation(summary = "Add a webhook; only this answer has its signing secret")
    @APIResponse(
            responseCode = "201",
            description = "Created",
            content = @Content(schema = @Schema(implementation = WebhookSecret.class)))
    public RestResponse<WebhookSecret> create(@Nullable WebhookBody body) {
        WebhookSecret created = store.perform(webhooks.create(RequestBodies.orEmpty(body, WebhookBody.class)))
                .result();
        return RestResponse.ResponseBuilder.create(RestResponse.Status.CREATED, created)
                .location(URI.create("/api/v1/webhooks/" + created.id()))
                .build();
    }

    @GET
    @Path("{id}")
    @Permit(from = Group.ADMINISTRATOR, scope = Scope.SITE)
    @Operation(summary = "Read a webhook, without its secret and its headers' values")
    public Webhook read(@PathParam("id") UUID id) {
        return store.read(reading -> webhooks.read(reading, id));
    }

    @PUT
    @Path("{id}")
    @Permit(from = Group.ADMINISTRATOR, scope = Scope.SITE)
    @Operation(summary = "Replace a webhook; a header without a value keeps the one it has")
    public Webhook update(@PathParam("id") UUID id, @Nullable WebhookBody body) {
        return store.perform(webhooks.update(id, RequestBodies.orEmpty(body, WebhookBody.class)))
                .result();
    }

    @DELETE
    @Path("{id}")
    @Permit(from = Group.ADMINISTRATOR, scope = Scope.SITE)
    @Operation(summary = "Delete a webhook, with its log and what it has pending")
    public void delete(@PathParam("id") UUID id) {
        store.perform(webhooks.delete(id));
    }

    @POST
    @Path("{id}/secret")
    @Permit(from = Group.ADMINISTRATOR, scope = Scope.SITE)
    @Operation(summary = "Make a new signing secret; the former one also signs for a day")
    public WebhookSecret rotateSecret(@PathParam("id") UUID id) {
        return store.perform(webhooks.rotateSecret(id)).result();
    }
}
