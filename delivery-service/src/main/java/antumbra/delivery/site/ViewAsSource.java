package antumbra.delivery.site;

import antumbra.json.ContentSource;
import antumbra.media.Media;
import antumbra.routing.Route;
import antumbra.schema.Schema;
import antumbra.site.Page;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One request's view, as the Delivery API's renderer reads it. */
public record ViewAsSource(SiteView site) implements ContentSource {
    @Override
    public Schema schema() {
        return site.schema();
    }

    @Override
    public @Nullable Page referable(UUID document, String culture) {
        Page page = site.pageEvenIfProtected(document, culture);
        return page != null && site.serves(page) ? page : null;
    }

    @Override
    public Route route(Page page) {
        return site.route(page);
    }

    @Override
    public List<Page> translations(Page page) {
        return site.cultures(page).stream()
                .filter(culture -> site.schema().culture(culture) != null)
                .flatMap(culture -> Stream.ofNullable(site.page(page.id(), culture)))
                .toList();
    }

    @Override
    public @Nullable StoredValues values(Page page) {
        return site.isProtected(page) ? null : stored(site.values(page));
    }

    @Override
    public StoredValues values(Media item) {
        return stored(site.media().values(item));
    }

    @Override
    public @Nullable Media media(UUID id) {
        return site.media().item(id);
    }

    @Override
    public @Nullable String segment() {
        return site.reader().segment();
    }

    @Override
    public void provesHeavy() {
        site.exchange().effort().provesHeavy();
    }

    private static StoredValues stored(SiteView.Values values) {
        return new StoredValues(values.all(), values.storedBytes());
    }
}
