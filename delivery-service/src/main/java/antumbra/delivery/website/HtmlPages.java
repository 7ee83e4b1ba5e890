package antumbra.delivery.website;

import antumbra.delivery.http.Answer;
import antumbra.delivery.http.SiteRequest;
import antumbra.delivery.index.DamagedIndex;
import antumbra.delivery.links.Links;
import antumbra.delivery.links.WebsiteOptions;
import antumbra.delivery.site.SiteView;
import antumbra.delivery.templates.TemplateContext;
import antumbra.delivery.templates.TemplateContexts;
import antumbra.feeds.FeedPending;
import antumbra.schema.ContentType;
import antumbra.site.Page;
import antumbra.templates.TemplateFailure;
import antumbra.website.Found;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Renders what was found, with the tags and headers that every page has. */
@Singleton
final class HtmlPages {
    private static final Logger LOG = Logger.getLogger(HtmlPages.class);

    private final SiteTemplates templates;
    private final TemplateContexts contexts;
    private final String cacheControl;
    private final Counter failures;

    HtmlPages(SiteTemplates templates, TemplateContexts contexts, WebsiteOptions options, MeterRegistry registry) {
        this.templates = templates;
        this.contexts = contexts;
        cacheControl = options.cacheControl();
        failures = registry.counter("antumbra.templates.failures");
    }

    /** @param found null gives the built-in 404 */
    Answer answer(SiteRequest request, FinderRequest lookup, Links links, Found.@Nullable Show found) {
        SiteView site = lookup.site().view();
        Page page = found == null ? null : found.page();
        int status = found == null ? 404 : found.status();
        boolean preview = site.reader().preview();
        String robots = preview ? "noindex, nofollow, noai, noimageai" : robots(lookup, found);
        TemplateContext context = contexts.of(
                request, lookup.site(), links, templates.of(site).all(), page, lookup.root(), lookup.culture());
        try {
            String html = context.render(found == null ? "not-found" : template(site, found), Map.of());
            Head head = new Head(robots);
            if (found != null && status == 200 && !preview && found.template() == null) {
                head.link(links, found.page(), context.pageNumber());
            }
            Answer answer = Answer.text(status, "text/html", head.into(html)).with("X-Robots-Tag", robots);
            return links.guard(status == 200 ? answer.with("Cache-Control", cacheControl) : answer);
        } catch (TemplateFailure failure) {
            rethrowDamage(failure);
            if (site.exchange().isWaiting()) {
                throw new FeedPending();
            }
            failures.increment();
            LOG.warnf("Could not render %s: %s", preview ? "a preview" : request.uri(), failure.getMessage());
            String html = Theme.failure(preview ? failure.getMessage() : null);
            return Answer.text(500, "text/html", new Head(robots).into(html))
                    .with("X-Robots-Tag", robots)
                    .unkept();
        }
    }

    private static void rethrowDamage(TemplateFailure failure) {
        if (failure.getCause() instanceof DamagedIndex damage) {
            throw damage;
        }
        if (failure.getCause() instanceof InternalError unreadable) {
            throw unreadable;
        }
    }

    /** The version's own, else its type's default, else the one named after its type: the first that the site has. */
    private String template(SiteView site, Found.Show found) {
        if (found.template() != null) {
            return found.template();
        }
        ContentType type = found.page().type();
        return Stream.of(site.values(found.page()).template(), type.defaultTemplate(), type.alias())
                .filter(Objects::nonNull)
                .map(name -> templates.of(site).pageTemplate(name))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse("default");
    }

    private static String robots(FinderRequest lookup, Found.@Nullable Show found) {
        return found == null || found.template() != null
                ? lookup.site().view().settings().crawlerPolicy(lookup.top()).robotsTag()
                : lookup.site().robotsTag(found.page());
    }
}
