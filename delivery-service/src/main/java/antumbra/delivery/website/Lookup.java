package antumbra.delivery.website;

import antumbra.delivery.http.Question;
import antumbra.delivery.site.Addresses;
import antumbra.delivery.site.SiteView;
import antumbra.delivery.site.Visit;
import antumbra.editors.PropertyEditors;
import antumbra.site.Page;
import antumbra.website.PageRequest;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** One request, as the content finders see it. */
final class Lookup implements PageRequest {
    private final Question question;
    private final Visit visit;
    private final Addresses.@Nullable Attempt place;

    Lookup(Question question, SiteView site, PropertyEditors editors) {
        this.question = question;
        visit = new Visit(site, new Addresses(site, question.host(), question.askedCulture(site), null), editors);
        place = visit.addresses().siteOf(path());
    }

    @Override
    public String path() {
        return question.path();
    }

    @Override
    public @Nullable String parameter(String name) {
        return question.parameters().first(name);
    }

    @Override
    public Visit site() {
        return visit;
    }

    @Override
    public @Nullable Page root() {
        return place == null ? null : served(visit.view().page(place.base(), place.culture()));
    }

    @Override
    public @Nullable Page pageAtPath() {
        return hosted(pageOnAnyHost());
    }

    @Override
    public @Nullable Page pageWithAlias() {
        return hosted(served(visit.addresses().findAliased(path())));
    }

    @Override
    public @Nullable Page movedPage() {
        return visit.addresses().find(path()) == null ? served(visit.addresses().findMoved(path())) : null;
    }

    @Override
    public @Nullable Page notFoundPage() {
        UUID id = visit.view().settings().website(top()).notFoundPage();
        if (id == null) {
            return null;
        }
        Page page = visit.view().page(id, culture());
        return served(page == null ? visit.view().page(id, visit.schema().defaultCulture()) : page);
    }

    @Nullable
    Page pageOnAnyHost() {
        return served(visit.find(path()));
    }

    private @Nullable Page hosted(@Nullable Page page) {
        return page != null && visit.addresses().hosts(page) ? page : null;
    }

    @Nullable
    UUID top() {
        return place == null ? null : place.base();
    }

    String culture() {
        return place == null ? visit.addresses().culture() : place.culture();
    }

    /** Also a check on what a site's own finder returns. */
    @Nullable
    Page served(@Nullable Page page) {
        return page != null && visit.view().serves(page) && !visit.view().isProtected(page) ? page : null;
    }
}
