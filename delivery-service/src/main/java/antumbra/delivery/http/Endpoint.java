package antumbra.delivery.http;

import antumbra.delivery.site.SiteView;
import java.io.IOException;

/** Answers one family of routes. The answer must follow from the question and the site alone, since it is cached. */
public interface Endpoint {
    /** The path that it answers at and beneath, in lower case and without a trailing slash. */
    String prefix();

    /** @throws antumbra.model.Rejection for a question that it refuses */
    Answer answer(SiteRequest request, SiteView site) throws IOException;

    /** Of the endpoints that claim a raw path, the one with the longest prefix has it. */
    default boolean claims(String path) {
        return isBeneath(path, prefix());
    }

    static boolean isBeneath(String path, String prefix) {
        int length = prefix.length();
        return path.regionMatches(true, 0, prefix, 0, length)
                && (path.length() == length || path.charAt(length) == '/');
    }

    /** Whether the raw path is the Delivery API's, or one of the routes beside it. */
    static boolean isApi(String path) {
        return isBeneath(path, "/umbraco/delivery") || isBeneath(path, "/api/v1");
    }

    default Guard guard() {
        return Guard.CONTENT;
    }

    /** Which switches, and whether the key, apply. Only content has a preview. */
    enum Guard {
        CONTENT,
        MEDIA,
        /** Open to all. Its answers depend on the host and the scheme, and on none of the Delivery API's headers. */
        WEBSITE,
        NONE
    }
}
