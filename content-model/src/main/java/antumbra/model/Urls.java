package antumbra.model;


/** Puts addresses together. */
public final class Urls {
    private Urls() {}

    /** Adds a query, a fragment or both to an address that may have a query already. */
    public static String withSuffix(String url, String suffix) {
        if (suffix.isEmpty() || suffix.startsWith("#")) { return url + suffix; }
        return url + (url.contains("?") ? "&" : "?") + suffix.replaceFirst("^[?&]", "");
    }
}
