package antumbra.delivery.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import antumbra.delivery.site.Addresses;
import antumbra.delivery.site.SiteView;
import antumbra.model.Rejection;
import antumbra.schema.Schema;
import io.netty.handler.codec.http.QueryStringDecoder;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.net.HostAndPort;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Everything in a request that an answer may depend on. It is the cache's key, so an endpoint cannot depend on
 * something that the key leaves out.
 *
 * @param uri the raw path and query, without the minimum position
 * @param host empty for the API of a site without domains
 */
public record SiteRequest(
        String uri,
        String host,
        @Nullable String language,
        @Nullable String startItem,
        @Nullable String segment,
        boolean preview,
        boolean gzip,
        boolean https) {
    private static final Pattern GZIP =
            Pattern.compile("\\bgzip\\b(?!\\s*;\\s*q=0(?:\\.0*)?\\s*(?:,|$))", Pattern.CASE_INSENSITIVE);
    private static final Pattern HOST = Pattern.compile("(?:[a-z0-9._-]{1,253}|\\[[0-9a-f:.]{2,45}])(?::\\d{1,5})?");
    private static final Pattern STRAY_PERCENT = Pattern.compile("%(?!\\p{XDigit}{2})");
    private static final Pattern CULTURE = Pattern.compile("[A-Za-z0-9_-]{1,40}");

    private static final CharSequence START_ITEM = HttpHeaders.createOptimized("Start-Item");
    private static final CharSequence SEGMENT = HttpHeaders.createOptimized("Accept-Segment");
    private static final CharSequence PREVIEW = HttpHeaders.createOptimized("Preview");

    /** The last host that was found to be one. Threads may race for it, since a string is immutable. */
    private static String checkedHost = "";

    static SiteRequest of(HttpServerRequest request, String uri, Schema schema, Endpoint.Guard guard) {
        String encodings = request.getHeader(HttpHeaders.ACCEPT_ENCODING);
        boolean gzip = encodings != null && GZIP.matcher(encodings).find();
        if (guard == Endpoint.Guard.WEBSITE) {
            return new SiteRequest(
                    withoutStrayPercents(uri), host(request), null, null, null, false, gzip, isHttps(request));
        }
        String language = request.getHeader(HttpHeaders.ACCEPT_LANGUAGE);
        String startItem = request.getHeader(START_ITEM);
        return new SiteRequest(
                uri,
                schema.domains().isEmpty() ? "" : host(request),
                // A browser's list of languages, or "*", counts as no header.
                language != null && CULTURE.matcher(language).matches() ? language : null,
                startItem == null || startItem.isBlank() ? null : startItem,
                request.getHeader(SEGMENT),
                asksForPreview(request, guard),
                gzip,
                false);
    }

    /** Browsers send a query as it was typed, such as {@code ?offer=50%off}. */
    private static String withoutStrayPercents(String uri) {
        int query = uri.indexOf('?');
        return query < 0 || uri.indexOf('%', query) < 0
                ? uri
                : uri.substring(0, query)
                        + STRAY_PERCENT.matcher(uri.substring(query)).replaceAll("%25");
    }

    /** In lower case; empty if the request names none, or something that is no host. */
    public static String host(HttpServerRequest request) {
        HostAndPort authority = request.authority();
        String host = authority == null ? "" : authority.toString().toLowerCase(Locale.ROOT);
        String known = checkedHost;
        if (!host.equals(known)) {
            known = HOST.matcher(host).matches() ? host : "";
            checkedHost = known;
        }
        return known;
    }

    /** Any proxy is believed in this: a lie changes only the liar's own links. */
    private static boolean isHttps(HttpServerRequest request) {
        String forwarded = request.getHeader("X-Forwarded-Proto");
        return "https".equals(request.scheme())
                || (forwarded != null && forwarded.regionMatches(true, 0, "https", 0, "https".length()));
    }

    static boolean asksForPreview(HttpServerRequest request, Endpoint.Guard guard) {
        return guard == Endpoint.Guard.CONTENT && "true".equalsIgnoreCase(request.getHeader(PREVIEW));
    }

    /** The decoded path. */
    public String path() {
        return decoded(QueryStringDecoder::path);
    }

    /** The query, whose parameter names ignore case. */
    public QueryParameters parameters() {
        return new QueryParameters(decoded(QueryStringDecoder::parameters));
    }

    /** The language that a website's {@code ?culture=} names, if the site has it. */
    public @Nullable String askedCulture(SiteView site) {
        String code = parameters().first("culture");
        return code == null ? null : site.schema().culture(code);
    }

    /** Where to look for pages, by this request's host, language and start item. */
    public Addresses addresses(SiteView site) {
        // A language that the site lacks still sees the documents that do not vary.
        String culture =
                language == null ? null : requireNonNullElse(site.schema().culture(language), "");
        return new Addresses(site, host, culture, startItem);
    }

    private <T> T decoded(Function<QueryStringDecoder, T> part) {
        try {
            return part.apply(new QueryStringDecoder(uri, UTF_8, true, 1024, true));
        } catch (IllegalArgumentException malformed) {
            throw Rejection.invalid("URL", "a % must be followed by two hexadecimal digits.");
        }
    }
}
