package antumbra.api;

import antumbra.site.Site;

/** The site at one position. Only Antumbra implements this, and may add to it. */
public interface PublishedSite extends Site {
    long position();
}
