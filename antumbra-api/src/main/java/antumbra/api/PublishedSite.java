package antumbra.api;

import antumbra.site.Site;
import org.apiguardian.api.API;

/** The site at one position. Only Antumbra implements this, and may add to it. */
@API(status = API.Status.STABLE)
public interface PublishedSite extends Site {
    long position();
}
