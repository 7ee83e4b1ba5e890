package antumbra.delivery.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import antumbra.delivery.site.Addresses;
import antumbra.delivery.site.SiteView;
import antumbra.model.Rejection;
import antumbra.schema.Schema;
import io.vertx.core.http.HttpServerRequest;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Everything in a request that an answer may depend on. It is the cache's key, so an endpoint cannot depend on
 * something that the key leaves out.
 *
 * @param uri the raw path and query, without the minimum position
 * @param host empty on a site without domains
 */
public record Question(
        String uri,
        String host,
        @Nullable String language,
        @Nullable String startItem,
        @Nullable String segment,
        boolean preview,
        boolean gzip) {
    private static final Pattern GZIP =
            Pattern.compile("\\bgzip\\b(?!\\s*;\\s*q=0(?:\\.0*)?\\s*(?:,|$))", Pattern.CASE_INSENSITIVE);
    private static final Pattern CULTURE = Pattern.compile("[A-Za-z0-9_-]{1,40}");

    static Question of(HttpServerRequest request, String uri, Schema schema, Endpoint.Guard guard) {
        String language = request.getHeader("Accept-Language");
        String startItem = request.getHeader("Start-Item");
        String encodings = request.getHeader("Accept-Encoding");
        io.vertx.core.net.HostAndPort authority = schema.domains().isEmpty() ? null : request.authority();
        return new Question(
                uri,
                authority == null ? "" : authority.toString(),
                // A browser's list of languages, or "*", counts as no header.
                language != null && CULTURE.matcher(language).matches() ? language : null,
                startItem == null || startItem.isBlank() ? null : startItem,
                request.getHeader("Accept-Segment"),
                asksForPreview(request, guard),
                encodings != null && GZIP.matcher(encodings).find());
    }

    static boolean asksForPreview(HttpServerRequest request, Endpoint.Guard guard) {
        return guard == Endpoint.Guard.CONTENT && "true".equalsIgnoreCase(request.getHeader("Preview"));
    }

    /** The decoded path. */
    public String path() {
        return decoded(io.netty.handler.codec.http.QueryStringDecoder::path);
    }

    /** The query, whose parameter names ignore case. */
    public QueryParameters parameters() {
        return new QueryParameters(decoded(io.netty.handler.codec.http.QueryStringDecoder::parameters));
    }

    /** Where to look for pages, by this request's host, language and start item. */
    public Addresses addresses(SiteView site) {
        // A language that the site lacks still sees the documents that do not vary.
        String culture =
                language == null ? null : requireNonNullElse(site.schema().culture(language), "");
        return new Addresses(site, host, culture, startItem);
    }

    private <T> T decoded(Function<io.netty.handler.codec.http.QueryStringDecoder, T> part) {
        try {
            return part.apply(new io.netty.handler.codec.http.QueryStringDecoder(uri, UTF_8, true, 1024, true));
        } catch (IllegalArgumentException malformed) {
            throw Rejection.invalid("URL", "a % must be followed by two hexadecimal digits.");
        }
    }
}
