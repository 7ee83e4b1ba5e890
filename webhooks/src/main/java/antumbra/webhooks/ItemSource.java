package antumbra.webhooks;

import static java.util.Objects.requireNonNull;

import antumbra.content.PropertyValue;
import antumbra.json.ContentSource;
import antumbra.json.DeliveryFormat;
import antumbra.media.Media;
import antumbra.routing.Route;
import antumbra.schema.Schema;
import antumbra.site.Page;
import antumbra.store.published.PublishedTree;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * What the renderer reads for one body. Nothing is expanded, so the only values that it asks for are the item's own.
 */
record ItemSource(PublishedTree site, DeliveryFormat format, List<PropertyValue> itemValues) implements ContentSource {
    @Override
    public Schema schema() {
        return site.schema();
    }

    @Override
    public @Nullable Page referable(UUID document, String culture) {
        Page page = site.pageEvenIfProtected(document, culture);
        return page != null && format.serves(page.type().alias()) ? page : null;
    }

    @Override
    public Route route(Page page) {
        return requireNonNull(site.route(page.id(), page.culture()));
    }

    @Override
    public List<Page> translations(Page page) {
        return site.languages(page.id());
    }

    @Override
    public StoredValues values(Page page) {
        return new StoredValues(itemValues, 0);
    }

    @Override
    public StoredValues values(Media item) {
        return new StoredValues(itemValues, 0);
    }

    @Override
    public @Nullable Media media(UUID id) {
        return site.mediaLineage(id).stream().findFirst().orElse(null);
    }
}
