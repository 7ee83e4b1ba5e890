package antumbra.backoffice.sites;

import static java.util.Objects.requireNonNullElse;

import antumbra.backoffice.access.CallersStore;
import antumbra.backoffice.access.Group;
import antumbra.backoffice.access.Permit;
import antumbra.backoffice.access.Scope;
import antumbra.backoffice.http.Receipt;
import antumbra.backoffice.http.RequestBodies;
import antumbra.model.Rejection;
import antumbra.store.Committed;
import antumbra.store.Edit;
import antumbra.store.documents.Cultures;
import antumbra.store.documents.DocumentQueries;
import antumbra.store.replication.ItemKind;
import antumbra.store.sites.SiteSetting;
import antumbra.website.PreviewKey;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** Links that show one page's draft on the website, to whoever has them. */
@Path("/api/v1/preview-links")
@Consumes(MediaType.APPLICATION_JSON)
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Sites")
public final class PreviewLinksResource {
    private static final int DEFAULT_SECONDS = 3600;
    private static final int MAX_DAYS = 30;

    /** @param seconds how long the link works */
    public record LinkRequest(
            UUID documentId,
            @Nullable String culture,
            @Nullable Integer seconds) {}

    /** @param path on any replica; it waits for the draft as it was when the link was made, or a later one */
    public record PreviewLink(String path, Instant expiresAt, long position) {}

    private final CallersStore store;

    PreviewLinksResource(CallersStore store) {
        this.store = store;
    }

    @POST
    @Permit(from = Group.WRITER, scope = Scope.FILTERED)
    @Operation(summary = "Make a signed link to a page's draft")
    public PreviewLink create(@Nullable LinkRequest request) {
        LinkRequest body = RequestBodies.orEmpty(request, LinkRequest.class);
        int seconds = requireNonNullElse(body.seconds(), DEFAULT_SECONDS);
        if (seconds < 1 || seconds > Duration.ofDays(MAX_DAYS).toSeconds()) {
            throw Rejection.invalid("seconds", "a link works for 1 second to " + MAX_DAYS + " days.");
        }

        Instant expiry = Instant.now().plusSeconds(seconds + 1L).truncatedTo(ChronoUnit.SECONDS);
        Committed<String> token = store.perform(edit -> {
            edit.requireInBranch("documentId", body.documentId());
            new DocumentQueries(edit).require(body.documentId());
            return key(edit)
                    .sign(new PreviewKey.Link(
                            body.documentId(), Cultures.resolve(edit.schema(), "culture", body.culture()), expiry));
        });
        return new PreviewLink(
                PreviewKey.Link.PATH + "/" + token.result() + "?minPosition=" + token.position(),
                expiry,
                token.position());
    }

    @DELETE
    @Permit(from = Group.ADMINISTRATOR, scope = Scope.SITE)
    @Operation(summary = "Revoke every preview link")
    public Receipt revoke() {
        return new Receipt(store.perform(SiteSetting.delete(ItemKind.PREVIEW_KEY, SiteSetting.ALL_SITES))
                .position());
    }

    private static PreviewKey key(Edit edit) {
        if (SiteSetting.find(edit, ItemKind.PREVIEW_KEY, SiteSetting.ALL_SITES) == null) {
            // Another request may be making the first key.
            edit.lockTree();
        }
        if (SiteSetting.find(edit, ItemKind.PREVIEW_KEY, SiteSetting.ALL_SITES) instanceof PreviewKey key) {
            return key;
        }
        PreviewKey key = PreviewKey.random();
        new SiteSetting(ItemKind.PREVIEW_KEY, SiteSetting.ALL_SITES, key).put(edit);
        return key;
    }
}
