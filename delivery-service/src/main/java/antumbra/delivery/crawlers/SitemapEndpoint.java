package antumbra.delivery.crawlers;

import static java.util.Objects.requireNonNull;

import antumbra.crawlers.RobotsTag;
import antumbra.delivery.assets.Assets;
import antumbra.delivery.http.Answer;
import antumbra.delivery.http.Endpoint;
import antumbra.delivery.http.SiteRequest;
import antumbra.delivery.links.Links;
import antumbra.delivery.links.LinksFactory;
import antumbra.delivery.links.WebsiteOptions;
import antumbra.delivery.site.Addresses;
import antumbra.delivery.site.SiteView;
import antumbra.delivery.site.VisibleSite;
import antumbra.editors.PropertyEditors;
import antumbra.model.Json;
import antumbra.model.Rejection;
import antumbra.schema.Domain;
import antumbra.site.Page;
import antumbra.store.Pages;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** {@code /sitemap.xml}: the host's pages, or for a large site an index of parts at {@code ?page=N}. */
@Singleton
final class SitemapEndpoint implements Endpoint {
    private static final int MAX_URLS = 50_000;
    private static final int MAX_HELD = 300_000;
    private static final Pattern FORM = Pattern.compile("/sitemap\\.xml(?:\\?page=([1-9]\\d{0,5}))?");

    private record Entry(String path, Instant changed) {}

    private record Listing(long digest, List<Domain> domains) {}

    /** All parts, and all hosts that no domain names, share one walk of the tree. */
    private final Cache<Listing, List<Entry>> listings = Caffeine.newBuilder()
            .maximumWeight(MAX_HELD)
            .weigher((Listing listing, List<Entry> entries) -> entries.size() + MAX_HELD / 100)
            .expireAfterWrite(Duration.ofMinutes(5))
            .build();

    private final LinksFactory linking;
    private final PropertyEditors editors;
    private final int size;

    SitemapEndpoint(LinksFactory linking, PropertyEditors editors, WebsiteOptions options) {
        this.linking = linking;
        this.editors = editors;
        size = Math.max(1, Math.min(options.sitemapSize(), MAX_URLS));
    }

    @Override
    public String prefix() {
        return "/sitemap.xml";
    }

    @Override
    public Guard guard() {
        return Guard.WEBSITE;
    }

    @Override
    public boolean claims(String path) {
        return linking.isWebsiteOn() && path.equalsIgnoreCase(prefix());
    }

    @Override
    public Answer answer(SiteRequest request, SiteView site) {
        Answer supplied = Assets.staticFile(site, request.host(), prefix());
        Matcher form = FORM.matcher(request.uri());
        if (supplied != null || !form.matches()) {
            // A sitemap is costly, so other spellings lead to the cached one.
            return supplied != null ? supplied : Answer.redirect(301, prefix());
        }
        Links links = linking.of(request, site);
        List<Entry> entries = requireNonNull(listings.get(
                new Listing(site.publicDigest(), links.ownDomains()), key -> entries(request, site, links)));
        List<List<Entry>> parts = Pages.of(entries, size);
        if (form.group(1) == null && parts.size() > 1) {
            return links.guard(xml(
                    "sitemapindex",
                    IntStream.rangeClosed(1, parts.size())
                            .mapToObj(part ->
                                    "<sitemap>" + location(links.here() + prefix() + "?page=" + part) + "</sitemap>")));
        }
        int part = form.group(1) == null ? 1 : Integer.parseInt(form.group(1));
        if (part > Math.max(1, parts.size())) {
            throw Rejection.notFound("part of the sitemap", part);
        }
        String here = links.here();
        return links.guard(xml(
                "urlset",
                (parts.isEmpty() ? entries : parts.get(part - 1))
                        .stream()
                                .map(entry -> "<url>" + location(here + entry.path()) + "<lastmod>"
                                        + entry.changed().truncatedTo(ChronoUnit.SECONDS) + "</lastmod></url>")));
    }

    private List<Entry> entries(SiteRequest request, SiteView site, Links links) {
        VisibleSite visit = new VisibleSite(site, new Addresses(site, request.host(), null, null), editors);
        Map<String, Entry> byPath = new LinkedHashMap<>();
        new HostPages(site, links).visit(page -> {
            String path = isIndexed(page, visit) ? links.localPath(page) : null;
            if (path != null) {
                byPath.putIfAbsent(path, new Entry(path, page.variant().updateDate()));
            }
        });
        return List.copyOf(byPath.values());
    }

    static boolean isIndexed(Page page, VisibleSite visit) {
        return !RobotsTag.forbidsIndexing(visit.robotsTag(page))
                && !page.id().equals(visit.view().settings().website(page.id()).notFoundPage())
                && Json.isBlank(visit.value(page, "umbracoRedirect"));
    }

    private static String location(String url) {
        return "<loc>" + url.replace("&", "&amp;") + "</loc>";
    }

    private static Answer xml(String root, Stream<String> entries) {
        String start = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<" + root
                + " xmlns=\"http://www.sitemaps.org/schemas/sitemap/0.9\">\n";
        return Answer.text(
                200, "application/xml", entries.collect(Collectors.joining("\n", start, "\n</" + root + ">\n")));
    }
}
