package antumbra.routing;

import java.util.UUID;
import org.apiguardian.api.API;

/** Makes the URL segment of a page that is created or renamed. Declare a bean of this type to replace the default. */
@API(status = API.Status.STABLE)
public interface UrlSegmentProvider {
    /** @param text the page's {@code umbracoUrlName}, or else its name */
    String segment(String text, UUID document);
}
