package antumbra.delivery.api;

import antumbra.delivery.http.DeliverySettings;
import antumbra.delivery.site.ItemFaults;
import antumbra.delivery.site.SiteView;
import antumbra.editors.PropertyEditors;
import antumbra.editors.RichTextOptions;
import antumbra.media.MediaUrls;
import jakarta.inject.Singleton;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;

/** Makes what writes one response in the Delivery API's shapes. */
@Singleton
public final class Renderers {
    final PropertyEditors editors;
    final MediaUrls mediaUrls;
    final RichTextOptions richText;
    final boolean trailingSlash;
    final ItemFaults faults;

    Renderers(PropertyEditors editors, MediaUrls mediaUrls, DeliverySettings settings, ItemFaults faults) {
        this.faults = faults;
        this.editors = editors;
        this.mediaUrls = mediaUrls;
        trailingSlash = settings.trailingSlash();
        richText = new RichTextOptions(
                settings.richTextAsJson(),
                settings.embedHosts().stream()
                        .map(host -> host.strip().toLowerCase(Locale.ROOT))
                        .collect(Collectors.toUnmodifiableSet()));
    }

    public Set<String> embedHosts() {
        return richText.embedHosts();
    }

    public ContentJson of(SiteView site) {
        return new ContentJson(site, this);
    }
}
