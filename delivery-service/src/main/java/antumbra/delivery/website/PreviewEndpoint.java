package antumbra.delivery.website;

import antumbra.delivery.http.Answer;
import antumbra.delivery.http.Endpoint;
import antumbra.delivery.http.SiteRequest;
import antumbra.delivery.links.LinksFactory;
import antumbra.delivery.site.SiteView;
import antumbra.editors.PropertyEditors;
import antumbra.model.ProblemCode;
import antumbra.site.Page;
import antumbra.website.Found;
import antumbra.website.PreviewKey;
import jakarta.inject.Singleton;
import java.time.Instant;

/** Shows one page's draft to whoever has a signed link. The rest of the site around it is the published one. */
@Singleton
final class PreviewEndpoint implements Endpoint {
    private final PropertyEditors editors;
    private final LinksFactory linking;
    private final HtmlPages pages;

    PreviewEndpoint(PropertyEditors editors, LinksFactory linking, HtmlPages pages) {
        this.editors = editors;
        this.linking = linking;
        this.pages = pages;
    }

    @Override
    public String prefix() {
        return PreviewKey.Link.PATH;
    }

    @Override
    public Guard guard() {
        return Guard.WEBSITE;
    }

    @Override
    public Answer answer(SiteRequest request, SiteView site) {
        // The address is the secret, so it must not travel on as a referrer.
        return preview(request, site).unkept().with("Referrer-Policy", "no-referrer");
    }

    private Answer preview(SiteRequest request, SiteView site) {
        PreviewKey key = site.settings().previewKey();
        PreviewKey.Link link = key == null
                ? null
                : key.verify(request.path().substring(prefix().length()).replace("/", ""));
        if (link == null) {
            return Answer.problem(
                    ProblemCode.PREVIEW_LINK_INVALID, "This preview link is not valid, or has been revoked.");
        }
        if (!Instant.now().isBefore(link.expiresAt())) {
            return Answer.problem(ProblemCode.PREVIEW_LINK_EXPIRED, "This preview link has expired.");
        }
        SiteView drafts = site.previewing(link.document(), link.culture());
        FinderRequest lookup = new FinderRequest(request, drafts, editors);
        Page page = lookup.served(drafts.page(link.document(), link.culture()));
        if (page == null) {
            return Answer.problem(
                    ProblemCode.NOT_FOUND, "The page is gone, is protected, or has no draft in this language.");
        }
        return pages.answer(request, lookup, linking.of(request, site), new Found.Show(page, 200, null));
    }
}
