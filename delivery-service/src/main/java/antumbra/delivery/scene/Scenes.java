package antumbra.delivery.scene;

import antumbra.composition.Composed;
import antumbra.delivery.api.Renderers;
import antumbra.delivery.http.Question;
import antumbra.delivery.images.ImageSignatures;
import antumbra.delivery.links.Linking;
import antumbra.delivery.links.Links;
import antumbra.delivery.media.MediaRoute;
import antumbra.delivery.site.ItemFaults;
import antumbra.delivery.site.Visit;
import antumbra.editors.PropertyEditors;
import antumbra.editors.RichTextOptions;
import antumbra.feeds.FeedPresenter;
import antumbra.feeds.Feeds;
import antumbra.media.MediaUrls;
import antumbra.site.Page;
import antumbra.templates.TemplateSet;
import jakarta.inject.Singleton;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Makes what the templates of one page are shown. */
@Singleton
public final class Scenes {
    private static final TemplateSet NO_TEMPLATES = new TemplateSet(Map.of());

    final PropertyEditors editors;
    final MediaUrls mediaUrls;
    final ImageSignatures signatures;
    final RichTextOptions richText;
    final ItemFaults faults;

    final FeedLog feedLog = new FeedLog();
    private final Linking linking;
    private final Feeds feeds;
    private final Composed<FeedPresenter> presenters;

    Scenes(
            PropertyEditors editors,
            MediaUrls mediaUrls,
            MediaRoute media,
            Renderers renderers,
            Linking linking,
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
        richText = new RichTextOptions(false, renderers.embedHosts());
    }

    /** The root and the culture are those of the address, and count only where there is no page. */
    public Scene of(
            Question question,
            Visit visit,
            Links links,
            TemplateSet templates,
            @Nullable Page page,
            @Nullable Page root,
            String culture) {
        Scene scene = new Scene(this, question, visit, links, templates, page == null ? culture : page.culture());
        scene.show(page, root);
        return scene;
    }

    /** For an answer that is not a web page. */
    public FeedPlace place(Question question, Visit visit, Page page) {
        return new FeedPlace(
                of(question, visit, linking.of(question, visit.view()), NO_TEMPLATES, page, null, page.culture()),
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
