package antumbra.delivery.templates;

import antumbra.composition.Composed;
import antumbra.delivery.http.SiteRequest;
import antumbra.delivery.images.ImageSignatures;
import antumbra.delivery.links.Links;
import antumbra.delivery.links.LinksFactory;
import antumbra.delivery.media.MediaRoute;
import antumbra.delivery.site.ItemFaults;
import antumbra.delivery.site.VisibleSite;
import antumbra.editors.PropertyEditors;
import antumbra.editors.RichTextOptions;
import antumbra.feeds.FeedPresenter;
import antumbra.feeds.Feeds;
import antumbra.json.DeliveryFormat;
import antumbra.media.MediaUrls;
import antumbra.site.Page;
import antumbra.templates.TemplateSet;
import jakarta.inject.Singleton;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Makes what the templates of one page are shown. */
@Singleton
public final class TemplateContexts {
    private static final TemplateSet NO_TEMPLATES = new TemplateSet(Map.of());

    final PropertyEditors editors;
    final MediaUrls mediaUrls;
    final ImageSignatures signatures;
    final RichTextOptions richText;
    final ItemFaults faults;

    final FeedLog feedLog = new FeedLog();
    private final LinksFactory linking;
    private final Feeds feeds;
    private final Composed<FeedPresenter> presenters;

    TemplateContexts(
            PropertyEditors editors,
            MediaUrls mediaUrls,
            MediaRoute media,
            DeliveryFormat format,
            LinksFactory linking,
            Feeds feeds,
            Composed<FeedPresenter> presenters,
            ItemFaults faults) {
        this.faults = faults;
        this.linking = linking;
        this.feeds = feeds;
        this.presenters = presenters;
        this.editors = editors;
        this.mediaUrls = mediaUrls;
        signatures = media.signatures();
        richText = new RichTextOptions(false, format.richText().embedHosts());
    }

    /** The root and the culture are those of the address, and count only where there is no page. */
    public TemplateContext of(
            SiteRequest request,
            VisibleSite visible,
            Links links,
            TemplateSet templates,
            @Nullable Page page,
            @Nullable Page root,
            String culture) {
        TemplateContext context =
                new TemplateContext(this, request, visible, links, templates, page == null ? culture : page.culture());
        context.show(page, root);
        return context;
    }

    /** For an answer that is not a web page. */
    public FeedPlace place(SiteRequest request, VisibleSite visible, Page page) {
        return new FeedPlace(
                of(request, visible, linking.of(request, visible.view()), NO_TEMPLATES, page, null, page.culture()),
                page,
                null);
    }

    public ShownFeed feed(String name, FeedPlace place) {
        return ShownFeed.of(name, place, feeds, presenters);
    }

    public boolean hasPresenter(String feed) {
        return presenters.list().stream().anyMatch(presenter -> presenter.name().equalsIgnoreCase(feed));
    }
}
