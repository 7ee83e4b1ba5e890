package antumbra.delivery.website;

import antumbra.delivery.http.SiteRequest;
import antumbra.delivery.site.Addresses;
import antumbra.delivery.site.SiteView;
import antumbra.delivery.site.VisibleSite;
import antumbra.editors.PropertyEditors;
import antumbra.site.Page;
import antumbra.website.PageRequest;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** One request, as the content finders see it. */
final class FinderRequest implements PageRequest {
    private final SiteRequest request;
    private final VisibleSite visible;
    private final Addresses.@Nullable Attempt place;

    FinderRequest(SiteRequest request, SiteView site, PropertyEditors editors) {
        this.request = request;
        visible = new VisibleSite(site, new Addresses(site, request.host(), request.askedCulture(site), null), editors);
        place = visible.addresses().siteOf(path());
    }

    @Override
    public String path() {
        return request.path();
    }

    @Override
    public @Nullable String parameter(String name) {
        return request.parameters().first(name);
    }

    @Override
    public VisibleSite site() {
        return visible;
    }

    @Override
    public @Nullable Page root() {
        return place == null ? null : served(visible.view().page(place.base(), place.culture()));
    }

    @Override
    public @Nullable Page pageAtPath() {
        return hosted(pageOnAnyHost());
    }

    @Override
    public @Nullable Page pageWithAlias() {
        return hosted(served(visible.addresses().findAliased(path())));
    }

    @Override
    public @Nullable Page movedPage() {
        return visible.addresses().find(path()) == null
                ? served(visible.addresses().findMoved(path()))
                : null;
    }

    @Override
    public @Nullable Page notFoundPage() {
        UUID id = visible.view().settings().website(top()).notFoundPage();
        if (id == null) {
            return null;
        }
        Page page = visible.view().page(id, culture());
        return served(page == null ? visible.view().page(id, visible.schema().defaultCulture()) : page);
    }

    @Nullable
    Page pageOnAnyHost() {
        return served(visible.find(path()));
    }

    private @Nullable Page hosted(@Nullable Page page) {
        return page != null && visible.addresses().hosts(page) ? page : null;
    }

    @Nullable
    UUID top() {
        return place == null ? null : place.base();
    }

    String culture() {
        return place == null ? visible.addresses().culture() : place.culture();
    }

    /** Also a check on what a site's own finder returns. */
    @Nullable
    Page served(@Nullable Page page) {
        return page != null && visible.view().serves(page) && !visible.view().isProtected(page) ? page : null;
    }
}
