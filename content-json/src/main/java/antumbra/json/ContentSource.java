package antumbra.json;

import antumbra.content.PropertyValue;
import antumbra.media.Media;
import antumbra.routing.Route;
import antumbra.schema.Schema;
import antumbra.site.Page;
import java.util.List;
import java.util.UUID;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** The site as of one position, as far as the renderer reads it. */
@API(status = API.Status.INTERNAL)
public interface ContentSource {
    /** An item's values, and how many bytes they are stored in. */
    record StoredValues(List<PropertyValue> all, long bytes) {}

    Schema schema();

    /** A page that others may refer to: it is published and served, though it may be protected. */
    @Nullable
    Page referable(UUID document, String culture);

    Route route(Page page);

    /** A page whose type varies, in each language in which the reader sees it. */
    List<Page> translations(Page page);

    /** Null for a protected page. */
    @Nullable
    StoredValues values(Page page);

    /** Without its values; null if it is gone or in the trash. */
    @Nullable
    Media media(UUID id);

    StoredValues values(Media item);

    /** The reader's segment. */
    default @Nullable String segment() {
        return null;
    }

    /** Hears that the answer has grown large. It may throw, to have the answer made elsewhere. */
    default void provesHeavy() {}
}
