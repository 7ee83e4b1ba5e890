package antumbra.example;

import static java.util.Objects.requireNonNullElse;

import antumbra.api.ContentService;
import antumbra.api.Draft;
import antumbra.api.DraftChange;
import antumbra.api.PublishedSite;
import antumbra.api.Receipt;
import antumbra.api.SiteReader;
import antumbra.model.Rejection;
import antumbra.site.Page;
import com.fasterxml.jackson.databind.node.NullNode;
import jakarta.annotation.security.PermitAll;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.UUID;

/** Letters to the editor. Replicas take them from anyone, and editors answer them through the backoffice. */
@Path("/letters")
@Produces(MediaType.APPLICATION_JSON)
public final class LettersResource {
    /** What a reader sends about one page. */
    public record Letter(String about, String title) {}

    /** The published letters about one page. */
    public record Letters(long position, List<String> titles) {}

    /** A letter that waits as a draft. */
    public record Received(UUID id, long position) {}

    private final SiteReader site;
    private final ContentService content;

    LettersResource(SiteReader site, ContentService content) {
        this.site = site;
        this.content = content;
    }

    @GET
    public Letters about(@QueryParam("about") @DefaultValue("/") String path) {
        return site.read(published -> new Letters(
                published.position(),
                published.children(page(published, path)).stream()
                        .map(letter -> published.value(letter, "title").asText())
                        .toList()));
    }

    @POST
    @Consumes(MediaType.APPLICATION_JSON)
    public Received send(Letter letter) {
        UUID parent = site.read(published ->
                page(published, requireNonNullElse(letter.about(), "/")).id());
        UUID id = UUID.randomUUID();
        Receipt receipt = content.as("letters")
                .create(id, "page", parent, DraftChange.named("Letter").with("title", letter.title()));
        return new Received(id, receipt.position());
    }

    /** It acts for the signed-in user, so a writer cannot publish with it, and branch limits hold. */
    @POST
    @Path("{id}/accept")
    @RolesAllowed("writer")
    public Receipt accept(@PathParam("id") UUID id) {
        Draft letter = content.read(id).orElseThrow(() -> Rejection.notFound("letter", id));
        String title = letter.values()
                .getOrDefault("title", NullNode.getInstance())
                .asText("")
                .strip();
        content.save(id, DraftChange.of("title", title).ifAt(letter.revision()));
        return content.publish(id);
    }

    /** Counts a letter's words. Both services answer anyone. */
    @POST
    @Path("length")
    @Consumes(MediaType.TEXT_PLAIN)
    @PermitAll
    public int words(String text) {
        return text.isBlank() ? 0 : text.strip().split("\\s+", -1).length;
    }

    private static Page page(PublishedSite published, String path) {
        Page page = published.find(path);
        if (page == null) {
            throw Rejection.notFound("page at", path);
        }
        return page;
    }
}
