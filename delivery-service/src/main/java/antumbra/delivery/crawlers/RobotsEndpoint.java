package antumbra.delivery.crawlers;

import antumbra.crawlers.CrawlerPolicy;
import antumbra.delivery.assets.Assets;
import antumbra.delivery.http.Answer;
import antumbra.delivery.http.Endpoint;
import antumbra.delivery.http.SiteRequest;
import antumbra.delivery.links.Links;
import antumbra.delivery.links.LinksFactory;
import antumbra.delivery.links.WebsiteOptions;
import antumbra.delivery.site.Addresses;
import antumbra.delivery.site.SiteView;
import antumbra.media.MediaUrls;
import antumbra.schema.Domain;
import jakarta.inject.Singleton;
import java.net.URI;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** {@code /robots.txt}, for the sites on the request's host. */
@Singleton
final class RobotsEndpoint implements Endpoint {
    private final LinksFactory linking;
    private final boolean production;
    private final List<String> mediaPaths;

    RobotsEndpoint(LinksFactory linking, WebsiteOptions options, MediaUrls media) {
        this.linking = linking;
        production = options.environment().strip().equalsIgnoreCase("production");
        mediaPaths = Stream.of(MediaUrls.STORED, URI.create(media.prefix()).getRawPath() + "/")
                .filter(path -> path.length() > 1)
                .distinct()
                .toList();
    }

    @Override
    public String prefix() {
        return "/robots.txt";
    }

    @Override
    public Guard guard() {
        return Guard.WEBSITE;
    }

    @Override
    public boolean claims(String path) {
        return path.equalsIgnoreCase(prefix());
    }

    @Override
    public Answer answer(SiteRequest request, SiteView site) {
        Answer supplied = Assets.staticFile(site, request.host(), prefix());
        if (supplied != null) {
            return supplied;
        }
        if (!production) {
            return Answer.text(200, "text/plain", "User-agent: *\nDisallow: /\n");
        }
        Links links = linking.of(request, site);
        String text = new RobotsTxt(policies(request, site), mediaPaths).text();
        return links.guard(Answer.text(
                200,
                "text/plain",
                text + (linking.isWebsiteOn() ? "Sitemap: " + links.here() + "/sitemap.xml\n" : "")));
    }

    /** By path prefix; the host's own has the empty one. */
    private static SortedMap<String, CrawlerPolicy> policies(SiteRequest request, SiteView site) {
        Addresses addresses = new Addresses(site, request.host(), null, null);
        SortedMap<String, CrawlerPolicy> policies = new TreeMap<>();
        Stream.concat(Stream.of(""), site.schema().domains().stream().map(Domain::prefix))
                .distinct()
                .forEach(prefix -> {
                    Addresses.Attempt place = addresses.siteOf(prefix);
                    if (prefix.isEmpty() || (place != null && place.segments().isEmpty())) {
                        policies.put(prefix, site.settings().crawlerPolicy(place == null ? null : place.base()));
                    }
                });
        return policies;
    }
}
