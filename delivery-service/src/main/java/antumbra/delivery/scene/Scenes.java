package antumbra.delivery.scene;

import antumbra.delivery.api.Renderers;
import antumbra.delivery.http.Question;
import antumbra.delivery.images.ImageSignatures;
import antumbra.delivery.links.Links;
import antumbra.delivery.media.MediaRoute;
import antumbra.delivery.site.Visit;
import antumbra.editors.PropertyEditors;
import antumbra.editors.RichTextOptions;
import antumbra.media.MediaUrls;
import antumbra.site.Page;
import antumbra.templates.TemplateSet;
import jakarta.inject.Singleton;
import org.jspecify.annotations.Nullable;

/** Makes what the templates of one page are shown. */
@Singleton
public final class Scenes {
    final PropertyEditors editors;
    final MediaUrls mediaUrls;
    final ImageSignatures signatures;
    final RichTextOptions richText;

    Scenes(PropertyEditors editors, MediaUrls mediaUrls, MediaRoute media, Renderers renderers) {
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
}
