package antumbra.website;

import antumbra.crawlers.CrawlerPolicy;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** A request as a {@link RequestFilter} sees it. */
@API(status = API.Status.STABLE)
public interface IncomingRequest {
    /** What is asked for. */
    enum Area {
        SITE,
        API,
        MEDIA
    }

    Area area();

    /** In lower case, with its port if it has one. */
    String host();

    /** In upper case. Only a route of the site's own takes another than GET or HEAD. */
    default String method() {
        return "GET";
    }

    /** Decoded. */
    String path();

    /** As it was sent, without the question mark. */
    @Nullable
    String query();

    @Nullable
    String header(String name);

    /** Adds a header to whatever the answer will be. It is not cached with it. */
    void addResponseHeader(String name, String value);

    /** That of the site which the host and path lead to. */
    CrawlerPolicy crawlerPolicy();
}
