package antumbra.delivery.crawlers;

import antumbra.crawlers.RobotsTag;
import antumbra.delivery.assets.Assets;
import antumbra.delivery.http.Answer;
import antumbra.delivery.http.Endpoint;
import antumbra.delivery.http.Question;
import antumbra.delivery.links.Linking;
import antumbra.delivery.links.Links;
import antumbra.delivery.links.WebsiteOptions;
import antumbra.delivery.site.Addresses;
import antumbra.delivery.site.SiteSettings;
import antumbra.delivery.site.SiteView;
import antumbra.delivery.site.Visit;
import antumbra.editors.PropertyEditors;
import antumbra.model.Json;
import antumbra.model.Rejection;
import antumbra.site.Page;
import antumbra.store.Pages;
import jakarta.inject.Singleton;
import java.security.Guard;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** {@code /sitemap.xml}: the host's pages, or for a large site an index of parts at {@code ?page=N}. */
@Singleton
final class SitemapEndpoint implements Endpoint {
    private static final int MAX_URLS = 50_000;
    private static final Pattern FORM = Pattern.compile("/sitemap\\.xml(?:\\?page=([1-9]\\d{0,5}))?");

    private final Linking linking;
    private final PropertyEditors editors;
    private final int size;

    SitemapEndpoint(Linking linking, PropertyEditors editors, WebsiteOptions options) {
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
    public Answer answer(Question question, SiteView site) {
        Answer supplied = Assets.staticFile(site, question.host(), prefix());
        Matcher form = FORM.matcher(question.uri());
        if (supplied != null || !form.matches()) {
            // A sitemap is costly, so other spellings lead to the cached one.
            return supplied != null ? supplied : Answer.redirect(301, prefix());
        }
        Links links = linking.of(question, site);
        List<Page> pages = new ArrayList<>();
        new HostPages(site, links).visit(pages::add);
        List<List<Page>> parts = Pages.of(pages, size);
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
        Visit visit = new Visit(site, new Addresses(site, question.host(), null, null), editors);
        return links.guard(xml(
                "urlset",
                (parts.isEmpty() ? pages : parts.get(part - 1))
                        .stream().map(page -> entry(page, visit, links)).filter(Objects::nonNull)));
    }

    private static @Nullable String entry(Page page, Visit visit, Links links) {
        String url = isIndexed(page, visit) ? links.localUrl(page) : null;
        return url == null
                ? null
                : "<url>" + location(url) + "<lastmod>"
                        + page.variant().updateDate().truncatedTo(ChronoUnit.SECONDS) + "</lastmod></url>";
    }

    static boolean isIndexed(Page page, Visit visit) {
        SiteSettings settings = visit.view().settings();
        String own = RobotsTag.of(visit.value(page, RobotsTag.PROPERTY));
        return !RobotsTag.forbidsIndexing(
                        own.isEmpty() ? settings.crawlerPolicy(page.id()).robotsTag() : own)
                && !page.id().equals(settings.website(page.id()).notFoundPage())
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
