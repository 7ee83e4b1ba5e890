package antumbra.backoffice.sites;

import antumbra.backoffice.access.CallersStore;
import antumbra.backoffice.access.Group;
import antumbra.backoffice.access.Permit;
import antumbra.backoffice.access.Scope;
import antumbra.backoffice.http.Receipt;
import antumbra.backoffice.http.RequestBodies;
import antumbra.crawlers.CrawlerList;
import antumbra.crawlers.CrawlerPolicy;
import antumbra.crawlers.Purpose;
import antumbra.model.Ids;
import antumbra.model.Rejection;
import antumbra.store.Action;
import antumbra.store.Committed;
import antumbra.store.Reading;
import antumbra.store.documents.DocumentQueries;
import antumbra.store.replication.ItemKind;
import antumbra.store.sites.SiteSetting;
import antumbra.website.WebsiteSettings;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** What is set for one site, by the id of its top document, or as {@code default} for those that have nothing of their own. */
@Path("/api/v1/sites/{site}")
@Consumes(MediaType.APPLICATION_JSON)
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Sites")
public final class SitesResource {
    private static final int MAX_LIST_MEGABYTES = 4;

    /** @param purpose null for a token that only the policy's {@code block} names */
    public record KnownCrawler(String token, @Nullable Purpose purpose, boolean listed) {}

    /** @param listed how many crawlers the policy now turns away */
    public record LoadedList(long position, int loaded, int listed, Map<String, String> skipped) {}

    private final CallersStore store;

    SitesResource(CallersStore store) {
        this.store = store;
    }

    @GET
    @Path("settings")
    @Permit(from = Group.ADMINISTRATOR, scope = Scope.SITE)
    @Operation(summary = "Read the website settings in force")
    public WebsiteSettings settings(@PathParam("site") String site) {
        return store.read(reading ->
                SiteSetting.inForce(reading, ItemKind.WEBSITE, id(reading, site)) instanceof WebsiteSettings settings
                        ? settings
                        : WebsiteSettings.NONE);
    }

    @PUT
    @Path("settings")
    @Permit(from = Group.ADMINISTRATOR, scope = Scope.SITE)
    @Operation(summary = "Replace the website settings")
    public Receipt saveSettings(@PathParam("site") String site, @Nullable WebsiteSettings request) {
        WebsiteSettings settings = RequestBodies.orEmpty(request, WebsiteSettings.class);
        return receipt(edit -> {
            new DocumentQueries(edit).requireNamed("notFoundPage", settings.notFoundPage());
            return new SiteSetting(ItemKind.WEBSITE, id(edit, site), settings).put(edit);
        });
    }

    @DELETE
    @Path("settings")
    @Permit(from = Group.ADMINISTRATOR, scope = Scope.SITE)
    @Operation(summary = "Remove the site's own website settings, so that it inherits")
    public Receipt deleteSettings(@PathParam("site") String site) {
        return receipt(SiteSetting.delete(ItemKind.WEBSITE, id(site)));
    }

    @GET
    @Path("crawler-policy")
    @Permit(from = Group.ADMINISTRATOR, scope = Scope.SITE)
    @Operation(summary = "Read the crawler policy in force")
    public CrawlerPolicy policy(@PathParam("site") String site) {
        return store.read(reading -> policy(reading, site));
    }

    @PUT
    @Path("crawler-policy")
    @Permit(from = Group.ADMINISTRATOR, scope = Scope.SITE)
    @Operation(summary = "Replace the crawler policy")
    public Receipt savePolicy(@PathParam("site") String site, @Nullable CrawlerPolicyBody request) {
        CrawlerPolicyBody body = RequestBodies.orEmpty(request, CrawlerPolicyBody.class);
        return receipt(edit -> {
            edit.lockTree();
            return new SiteSetting(ItemKind.CRAWLER_POLICY, id(site), body.replacing(policy(edit, site))).put(edit);
        });
    }

    @DELETE
    @Path("crawler-policy")
    @Permit(from = Group.ADMINISTRATOR, scope = Scope.SITE)
    @Operation(summary = "Remove the site's own crawler policy, so that it inherits")
    public Receipt deletePolicy(@PathParam("site") String site) {
        return receipt(SiteSetting.delete(ItemKind.CRAWLER_POLICY, id(site)));
    }

    @GET
    @Path("crawlers")
    @Permit(from = Group.ADMINISTRATOR, scope = Scope.SITE)
    @Operation(summary = "List the crawlers that the policy knows, and which it turns away")
    public List<KnownCrawler> crawlers(@PathParam("site") String site) {
        CrawlerPolicy policy = policy(site);
        Set<String> listed = policy.listed();
        Map<String, KnownCrawler> all = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        policy.known()
                .forEach(crawler -> all.put(
                        crawler.token(),
                        new KnownCrawler(crawler.token(), crawler.purpose(), listed.contains(crawler.token()))));
        listed.forEach(token -> all.putIfAbsent(token, new KnownCrawler(token, null, true)));
        return List.copyOf(all.values());
    }

    @PUT
    @Path("crawlers")
    @Consumes(MediaType.WILDCARD)
    @Permit(from = Group.ADMINISTRATOR, scope = Scope.SITE)
    @Operation(summary = "Load a list of crawlers in the form of ai.robots.txt's robots.json, in place of the last one")
    public LoadedList load(@PathParam("site") String site, InputStream body) throws IOException {
        byte[] file = body.readNBytes((MAX_LIST_MEGABYTES << 20) + 1);
        if (file.length > MAX_LIST_MEGABYTES << 20) {
            throw new Rejection(
                    Rejection.Reason.TOO_LARGE, "body", "a list can be at most " + MAX_LIST_MEGABYTES + " MB.");
        }
        CrawlerList list = CrawlerList.read(file);
        Committed<CrawlerPolicy> saved = store.perform(edit -> {
            edit.lockTree();
            CrawlerPolicy policy = policy(edit, site).with(list.crawlers());
            new SiteSetting(ItemKind.CRAWLER_POLICY, id(site), policy).put(edit);
            return policy;
        });
        return new LoadedList(
                saved.position(),
                list.crawlers().size(),
                saved.result().listed().size(),
                list.skipped());
    }

    private <T> Receipt receipt(Action<T> action) {
        return new Receipt(store.perform(action).position());
    }

    private static CrawlerPolicy policy(Reading reading, String site) {
        return SiteSetting.inForce(reading, ItemKind.CRAWLER_POLICY, id(reading, site)) instanceof CrawlerPolicy policy
                ? policy
                : CrawlerPolicy.DEFAULT;
    }

    private static UUID id(Reading reading, String site) {
        return SiteSetting.requireSite(reading, id(site));
    }

    private static UUID id(String site) {
        UUID id = site.equals("default") ? SiteSetting.ALL_SITES : Ids.parse(site);
        if (id == null) {
            throw Rejection.invalid(
                    "site", "expected 'default' or a document's id, but got " + Rejection.quote(site) + ".");
        }
        return id;
    }
}
