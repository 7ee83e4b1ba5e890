package antumbra.delivery.templates;

import antumbra.delivery.http.SiteRequest;
import antumbra.delivery.links.Links;
import antumbra.delivery.site.SiteView;
import antumbra.delivery.site.VisibleSite;
import antumbra.feeds.FeedScope;
import antumbra.site.Page;
import antumbra.templates.Rendering;
import antumbra.templates.TemplateObject;
import antumbra.templates.TemplateSet;
import java.util.AbstractList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What one page's templates are shown, and what those objects share. */
public final class TemplateContext {
    final TemplateContexts services;
    final VisibleSite visible;
    final SiteView site;
    final Links links;
    final String culture;
    final RequestObject request;
    final Rendering rendering;
    private final TemplateSet templates;
    private final Map<String, VisibleSite> languages = new HashMap<>();

    @Nullable
    Page current;

    TemplateContext(
            TemplateContexts services,
            SiteRequest siteRequest,
            VisibleSite visible,
            Links links,
            TemplateSet templates,
            String culture) {
        this.services = services;
        this.visible = visible;
        this.links = links;
        this.templates = templates;
        this.culture = culture;
        site = visible.view();
        request = new RequestObject(siteRequest, site.reader().preview());
        rendering = new Rendering(templates, Locale.forLanguageTag(culture));
        rendering.whenHeavy(site.exchange().effort()::provesHeavy);
    }

    void show(@Nullable Page page, @Nullable Page root) {
        current = page;
        PageObject shown = page == null ? null : new PageObject(this, page);
        if (shown != null) {
            rendering.share("page", shown);
        }
        rendering.share(
                "site",
                new SiteObject(
                        this, shown, shown != null ? shown.root() : root == null ? null : new PageObject(this, root)));
        rendering.share("request", request);
        rendering.share("theme", (TemplateObject) (name, arguments) ->
                name.equals("present") && arguments.value(0) instanceof Item item ? new Presentation(item) : null);
    }

    public String render(String template, Map<String, Object> data) {
        return render(template, data, current == null ? null : new FeedPlace(this, current, null));
    }

    /** A site's own code that runs meanwhile gets the feeds of the place. */
    String render(String template, Map<String, Object> data, @Nullable FeedPlace place) {
        return place == null
                ? rendering.render(template, data)
                : new FeedScope(() -> place).run(() -> rendering.render(template, data));
    }

    /** Which page of a paged list was shown; 1 if none was. */
    public int pageNumber() {
        return request.shownPage();
    }

    VisibleSite visibleIn(String language) {
        return languages.computeIfAbsent(language, visible::in);
    }

    boolean hasTemplate(String name) {
        return templates.has(name);
    }

    /** Null unless the visitor may open it. */
    @Nullable
    PageObject page(@Nullable UUID id, String language) {
        Page page = id == null ? null : site.page(id, language);
        return page != null && site.serves(page) ? new PageObject(this, page) : null;
    }

    /** Each is wrapped when it is asked for, so a long list holds no values. */
    List<PageObject> pages(List<Page> all) {
        rendering.read(16L * all.size());
        List<Page> served = all.stream().filter(site::serves).toList();
        return new AbstractList<>() {
            @Override
            public PageObject get(int index) {
                return new PageObject(TemplateContext.this, served.get(index));
            }

            @Override
            public int size() {
                return served.size();
            }
        };
    }
}
