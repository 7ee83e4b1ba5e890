package antumbra.delivery.site;

import antumbra.api.PublishedSite;
import antumbra.crawlers.RobotsTag;
import antumbra.editors.PropertyEditors;
import antumbra.routing.Route;
import antumbra.schema.PropertyType;
import antumbra.schema.Schema;
import antumbra.site.Page;
import antumbra.site.Site;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The site as selectors, filters, sorts and a site's own routes are shown it. */
public record VisibleSite(SiteView view, Addresses addresses, PropertyEditors editors) implements PublishedSite {
    @Override
    public long position() {
        return view.position();
    }

    @Override
    public VisibleSite in(String culture) {
        return new VisibleSite(view, addresses.in(culture), editors);
    }

    @Override
    public Schema schema() {
        return view.schema();
    }

    @Override
    public @Nullable Page find(String idOrPath) {
        Page page = addresses.find(idOrPath);
        return page == null || view.isProtected(page) ? null : page;
    }

    @Override
    public @Nullable Page parent(Page page) {
        UUID parent = page.outline().parentId();
        return parent == null ? null : view.page(parent, page.culture());
    }

    @Override
    public List<Page> children(Page parent) {
        List<Page> children = new ArrayList<>();
        view.children(parent, parent.culture(), children::add);
        return children;
    }

    @Override
    public void descendants(Page top, Consumer<Page> visitor) {
        view.descendants(top, top.culture(), visitor);
    }

    @Override
    public Route route(Page page) {
        return view.route(page);
    }

    @Override
    public JsonNode value(Page page, String alias) {
        PropertyType property = schema().property(page.type(), alias);
        return property == null
                ? NullNode.getInstance()
                : editors.readOrNull(view.value(page, property), schema().dataTypeOf(property));
    }

    /** False of an extension's wrapper, which may hide pages or change their values. */
    public boolean showsTheSameAs(Site other) {
        return other instanceof VisibleSite visible && visible.view.equals(view);
    }

    /** The page's own, else that of its site's crawler policy. */
    public String robotsTag(Page page) {
        String own = RobotsTag.of(value(page, RobotsTag.PROPERTY));
        return own.isEmpty() ? view.settings().crawlerPolicy(page.id()).robotsTag() : own;
    }
}
