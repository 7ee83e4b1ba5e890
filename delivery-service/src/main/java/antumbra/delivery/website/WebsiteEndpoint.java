package antumbra.delivery.website;

import antumbra.composition.Composed;
import antumbra.delivery.assets.Assets;
import antumbra.delivery.http.Answer;
import antumbra.delivery.http.Endpoint;
import antumbra.delivery.http.SiteRequest;
import antumbra.delivery.links.Links;
import antumbra.delivery.links.LinksFactory;
import antumbra.delivery.site.SiteView;
import antumbra.editors.PropertyEditors;
import antumbra.model.Ids;
import antumbra.model.Urls;
import antumbra.site.Page;
import antumbra.website.ContentFinder;
import antumbra.website.Found;
import jakarta.inject.Singleton;
import java.util.Iterator;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Every path that nothing else claims. */
@Singleton
final class WebsiteEndpoint implements Endpoint {
    private final Composed<ContentFinder> finders;
    private final PropertyEditors editors;
    private final LinksFactory linking;
    private final HtmlPages pages;
    private final boolean enabled;

    WebsiteEndpoint(Composed<ContentFinder> finders, PropertyEditors editors, LinksFactory linking, HtmlPages pages) {
        this.finders = finders;
        this.editors = editors;
        this.linking = linking;
        this.pages = pages;
        enabled = linking.isWebsiteOn();
    }

    @Override
    public String prefix() {
        return "";
    }

    @Override
    public Guard guard() {
        return Guard.WEBSITE;
    }

    @Override
    public boolean claims(String path) {
        // Previews need the stylesheet also where the website is off.
        return enabled ? !Endpoint.isApi(path) : path.equals(Theme.STYLESHEET);
    }

    @Override
    public Answer answer(SiteRequest request, SiteView site) {
        Answer file = file(request, site);
        if (file != null) {
            return file;
        }
        FinderRequest lookup = new FinderRequest(request, site, editors);
        Links links = linking.of(request, site);
        Found found = find(lookup, links);
        if (found instanceof Found.Elsewhere elsewhere) {
            return Answer.redirect(
                    elsewhere.permanent() ? 301 : 302, elsewhere.location().toASCIIString());
        }
        if (found instanceof Found.Redirect redirect && lookup.served(redirect.page()) != null) {
            return Answer.redirect(
                    redirect.permanent() ? 301 : 302,
                    Urls.withSuffix(links.url(redirect.page()), queryToKeep(request)));
        }
        return pages.answer(
                request,
                lookup,
                links,
                found instanceof Found.Show show && lookup.served(show.page()) != null ? show : null);
    }

    private static @Nullable Answer file(SiteRequest request, SiteView site) {
        Answer own = Assets.staticFile(site, request.host(), request.path());
        return own != null ? own : Theme.file(request);
    }

    private @Nullable Found find(FinderRequest lookup, Links links) {
        // An id finds a page on any host, but shows it only where that is the page's own address.
        Page byId = Ids.parse(lookup.path().replace("/", "")) == null ? null : lookup.pageOnAnyHost();
        if (byId != null
                && !links.url(byId)
                        .matches("(?i)" + Pattern.quote("/" + lookup.path().replace("/", "")) + "(?:[/?].*)?")) {
            return new Found.Redirect(byId, false);
        }
        Found found = null;
        for (Iterator<ContentFinder> next = finders.iterator(); found == null && next.hasNext(); ) {
            found = next.next().find(lookup);
        }
        // A host whose domains all have a prefix has no page of its own at the top.
        boolean missing = found == null || (found instanceof Found.Show show && show.status() == 404);
        Page root = missing && lookup.path().equals("/") ? lookup.root() : null;
        return root == null || links.url(root).equals("/") ? found : new Found.Redirect(root, false);
    }

    /** The target's address says its own language. */
    private static String queryToKeep(SiteRequest request) {
        int start = request.uri().indexOf('?');
        return start < 0
                ? ""
                : Stream.of(request.uri().substring(start + 1).split("&"))
                        .filter(pair -> !pair.toLowerCase(Locale.ROOT).startsWith("culture=") && pair.matches("[!-~]+"))
                        .collect(Collectors.joining("&"));
    }
}
