package antumbra.site;

import antumbra.model.Ids;
import antumbra.routing.Route;
import antumbra.schema.Schema;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.UUID;
import java.util.function.Consumer;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * The site at one position, in the request's language. It gives out only what the request may see. Whatever is read
 * through it is noted, and a cached answer is dropped when any of that changes; so read nothing from anywhere else.
 */
@API(status = API.Status.STABLE)
public interface Site {
    Schema schema();

    /** The same site in another language, such as that of a page that a domain's path led to. */
    Site in(String culture);

    /** The page with that id, or at that path. */
    @Nullable
    Page find(String idOrPath);

    @Nullable
    Page parent(Page page);

    List<Page> children(Page parent);

    /** Visits them in tree order. */
    void descendants(Page top, Consumer<Page> visitor);

    Route route(Page page);

    /** A property's value in its stored form, or a JSON null. */
    JsonNode value(Page page, String alias);

    /** The first document that a content picker holds, visible or not. */
    default @Nullable UUID picked(Page page, String alias) {
        JsonNode value = value(page, alias);
        return Ids.ofUdi((value.isArray() ? value.path(0) : value).asText());
    }
}
