package antumbra.model;

import org.apiguardian.api.API;

/** Puts addresses together. */
@API(status = API.Status.INTERNAL)
public final class Urls {
    private Urls() {}

    /** Adds a query, a fragment or both to an address that may have a query already. */
    public static String withSuffix(String url, String suffix) {
        if (suffix.isEmpty() || suffix.startsWith("#")) {
            return url + suffix;
        }
        return url + (url.contains("?") ? "&" : "?") + suffix.replaceFirst("^[?&]", "");
    }
}
