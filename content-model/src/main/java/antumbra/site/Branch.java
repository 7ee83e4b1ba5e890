package antumbra.site;

import java.util.function.Consumer;
import org.apiguardian.api.API;

/**
 * The pages beneath one, in tree order. A replica answers a query on a large one from its indexes.
 *
 * @param deep whether they are all its descendants, or only its children
 */
@API(status = API.Status.STABLE)
public record Branch(Site site, Page top, boolean deep) implements Selector.Selection {
    @Override
    public void forEach(Consumer<Page> visitor) {
        if (deep) {
            site.descendants(top, visitor);
        } else {
            site.children(top).forEach(visitor);
        }
    }
}
