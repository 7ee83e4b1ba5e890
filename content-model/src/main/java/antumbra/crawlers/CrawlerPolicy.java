package antumbra.crawlers;

import antumbra.model.Rejection;
import antumbra.website.IncomingRequest;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/**
 * Which AI crawlers a site turns away, and from what.
 *
 * @param purposes the crawlers with these are listed
 * @param block tokens that are listed whatever their purpose, known or not
 * @param allow tokens that are not listed, whatever their purpose
 * @param enforce whether a listed crawler gets a 403, or is only asked in robots.txt
 * @param robotsTag for the pages that have none of their own
 * @param contentSignals for each of {@code search}, {@code ai-input} and {@code ai-train} that the site speaks on
 * @param crawlers those known besides the built-in ones
 */
@API(status = API.Status.STABLE)
public record CrawlerPolicy(
        List<Purpose> purposes,
        List<String> block,
        List<String> allow,
        boolean enforce,
        boolean blockSite,
        boolean blockApi,
        boolean blockMedia,
        List<String> exemptPaths,
        String robotsTag,
        Map<String, Boolean> contentSignals,
        boolean llmsTxt,
        List<Crawler> crawlers) {
    public static final CrawlerPolicy DEFAULT = new CrawlerPolicy(
            List.of(Purpose.TRAINING),
            List.of("PerplexityBot"),
            List.of(),
            true,
            true,
            true,
            true,
            List.of("/umbraco"),
            "noai, noimageai",
            Map.of(),
            false,
            List.of());

    static final int MAX_TOKENS = 1000;
    private static final int MAX_PATHS = 100;
    private static final Set<String> SIGNALS = Set.of("search", "ai-input", "ai-train");
    private static final Pattern PATH = Pattern.compile("(?:/[\\p{L}\\p{N}._~-]{1,100}){1,20}/?");

    public CrawlerPolicy with(List<Crawler> loaded) {
        return new CrawlerPolicy(
                purposes,
                block,
                allow,
                enforce,
                blockSite,
                blockApi,
                blockMedia,
                exemptPaths,
                robotsTag,
                contentSignals,
                llmsTxt,
                loaded);
    }

    /** Every crawler that it knows, once. What is built in about one stands. */
    public List<Crawler> known() {
        Map<String, Crawler> byToken = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        Stream.concat(Crawler.BUILT_IN.stream(), crawlers.stream())
                .forEach(crawler -> byToken.putIfAbsent(crawler.token(), crawler));
        return List.copyOf(byToken.values());
    }

    /** The tokens of the crawlers that are turned away. The set ignores letter case. */
    public Set<String> listed() {
        Set<String> tokens = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        known().stream()
                .filter(crawler -> purposes.contains(crawler.purpose()))
                .forEach(crawler -> tokens.add(crawler.token()));
        tokens.addAll(block);
        allow.forEach(tokens::remove);
        return tokens;
    }

    /** Whether listed crawlers are kept from a decoded path. */
    public boolean closes(IncomingRequest.Area area, String path) {
        boolean closed = switch (area) {
            case SITE ->
                blockSite && !openFiles().contains(path.toLowerCase(Locale.ROOT)) && !isBeneath(path, "/q/health");
            case API -> blockApi;
            case MEDIA -> blockMedia;
        };
        // The Delivery API shares its first segment with the backoffice, but has its own switch.
        return closed
                && exemptPaths.stream()
                        .noneMatch(exempt -> isBeneath(path, exempt)
                                && (area != IncomingRequest.Area.API
                                        || segments(exempt).size() > 1));
    }

    /** What every crawler may read. */
    public List<String> openFiles() {
        return Stream.concat(
                        Stream.of("/robots.txt", "/sitemap.xml", "/favicon.ico", "/favicon.svg"),
                        llmsTxt ? Stream.of("/llms.txt") : Stream.empty())
                .toList();
    }

    private static boolean isBeneath(String path, String top) {
        List<String> whole = segments(path);
        List<String> start = segments(top);
        return whole.size() >= start.size() && whole.subList(0, start.size()).equals(start);
    }

    private static List<String> segments(String path) {
        return Stream.of(Normalizer.normalize(path, Normalizer.Form.NFC)
                        .toLowerCase(Locale.ROOT)
                        .split("/"))
                .filter(segment -> !segment.isEmpty())
                .toList();
    }

    /** Refuses what could break out of robots.txt or a header, or would turn browsers away. */
    public void check() {
        checkTokens("block", block);
        checkTokens("allow", allow);
        checkTokens("crawlers", crawlers.stream().map(Crawler::token).toList());
        for (String token : allow) {
            if (block.stream().anyMatch(token::equalsIgnoreCase)) {
                throw Rejection.invalid("allow", Rejection.quote(token) + " is also in block.");
            }
        }
        if (exemptPaths.size() > MAX_PATHS) {
            throw Rejection.invalid("exemptPaths", "there can be at most " + MAX_PATHS + ".");
        }
        for (String path : exemptPaths) {
            if (!PATH.matcher(path).matches()) {
                throw Rejection.invalid("exemptPaths", Rejection.quote(path) + " is not a path such as /press.");
            }
        }
        if (robotsTag.isBlank() || !RobotsTag.clean(robotsTag).equals(robotsTag)) {
            throw Rejection.invalid("robotsTag", "expected directives such as 'noai, noimageai', or 'all' for none.");
        }
        if (!SIGNALS.containsAll(contentSignals.keySet())
                || contentSignals.values().stream().anyMatch(Objects::isNull)) {
            throw Rejection.invalid("contentSignals", "expected true or false for search, ai-input or ai-train.");
        }
    }

    private static void checkTokens(String field, List<String> tokens) {
        if (tokens.size() > MAX_TOKENS) {
            throw Rejection.invalid(field, "there can be at most " + MAX_TOKENS + ".");
        }
        for (String token : tokens) {
            String fault = Crawler.fault(token);
            if (fault != null) {
                throw Rejection.invalid(field, Rejection.quote(token) + " will not do: " + fault);
            }
        }
    }
}
