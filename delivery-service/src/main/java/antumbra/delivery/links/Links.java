package antumbra.delivery.links;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElseGet;

import antumbra.content.Outline;
import antumbra.delivery.http.Answer;
import antumbra.delivery.site.Addresses;
import antumbra.delivery.site.SiteView;
import antumbra.schema.Domain;
import antumbra.schema.Language;
import antumbra.site.Page;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The addresses of pages, as seen from one host. Each is tried against routing, so it leads to its page. */
public final class Links {
    /** @param host empty for the request's own */
    private record Address(String host, String path, boolean namesCulture) {}

    private record Way(String host, String path, boolean speaks) {}

    private final SiteView site;
    private final Origin origin;
    private final boolean trailingSlash;
    private final Map<List<String>, Addresses> routing = new HashMap<>();
    private final List<Domain> ownDomains;

    Links(SiteView site, Origin origin, boolean trailingSlash) {
        this.site = site;
        this.origin = origin;
        this.trailingSlash = trailingSlash;
        ownDomains = addresses(origin.host, null).hostDomains();
    }

    /** Relative, unless the page is on another host. A page that is not published has only "#". */
    public String url(Page page) {
        Page live = site.page(page.id(), page.culture());
        return live == null ? "#" : spell(nearest(live), live);
    }

    /** The address on the request's host; null if the page is on another, or the nearest host above it is another. */
    public @Nullable String localPath(Page page) {
        List<Domain> nearestHosts = site.lineage(page.id()).stream()
                .map(step -> site.schema().domains(step.id()).stream()
                        .filter(domain -> !domain.host().isEmpty())
                        .toList())
                .filter(domains -> !domains.isEmpty())
                .findFirst()
                .orElse(ownDomains);
        Address address = nearest(page);
        return address.host().isEmpty()
                        && (ownDomains.isEmpty() || nearestHosts.stream().anyMatch(ownDomains::contains))
                ? spell(address, page)
                : null;
    }

    /** Absolute, and on the page's first domain whichever host was asked. */
    public String canonical(Page page) {
        Page live = site.page(page.id(), page.culture());
        if (live == null) {
            return here() + "/";
        }
        Address address = requireNonNullElseGet(onItsDomain(ways(live), live, false), () -> nearest(live));
        return (address.host().isEmpty() ? here() : "") + spell(address, live);
    }

    /** The scheme and host that the request stands for. */
    public String here() {
        return ownDomains.isEmpty()
                ? origin.fallback()
                : origin.of(ownDomains.get(0).host());
    }

    public boolean isDefault(String culture) {
        return site.schema().defaultCulture().equals(culture);
    }

    /** Those that name the request's host. */
    public List<Domain> ownDomains() {
        return ownDomains;
    }

    /** A shared cache might ignore the header that a host came from, so an answer that repeats one is private. */
    public Answer guard(Answer answer) {
        return origin.isEchoed() ? answer.with("Cache-Control", "private, no-cache") : answer;
    }

    /** The page in each language that it has an address of its own in, its own language included. */
    public List<Page> translations(Page page) {
        boolean varies = site.varies(page);
        return site.schema().languages().stream()
                .map(Language::culture)
                .filter(culture -> varies || hasDomainIn(culture, page))
                .map(culture -> site.page(page.id(), culture))
                .filter(Objects::nonNull)
                .toList();
    }

    /** Whether a domain at or above the page has that language. */
    public boolean hasDomainIn(String culture, Page page) {
        return site.lineage(page.id()).stream()
                .flatMap(step -> site.schema().domains(step.id()).stream())
                .anyMatch(domain -> domain.culture().equals(culture));
    }

    /** A host that no domain names, such as a developer's, shows every site, so links stay on it. */
    private Address nearest(Page page) {
        List<Way> ways = ways(page);
        for (boolean named : List.of(false, true)) {
            for (Way way : ways) {
                if (leadsTo(origin.host, way.path(), named, page)) {
                    return new Address("", way.path(), named);
                }
            }
            Address elsewhere = ownDomains.isEmpty() ? null : onItsDomain(ways, page, named);
            if (elsewhere != null) {
                return elsewhere;
            }
        }
        // Another page owns its path here.
        String byId = "/" + page.id() + "/";
        return new Address("", byId, !leadsTo(origin.host, byId, false, page));
    }

    private @Nullable Address onItsDomain(List<Way> ways, Page page, boolean named) {
        return ways.stream()
                .filter(way -> !way.host().isEmpty() && leadsTo(way.host(), way.path(), named, page))
                .map(way -> new Address(way.host(), way.path(), named))
                .findFirst()
                .orElse(null);
    }

    /** Through each domain above the page, those of its language and the nearest first; then through its root. */
    private List<Way> ways(Page page) {
        List<Way> ways = new ArrayList<>();
        String beneath = "/";
        for (Outline step : site.lineage(page.id())) {
            for (Domain domain : site.schema().domains(step.id())) {
                ways.add(new Way(
                        domain.host(),
                        domain.prefix() + beneath,
                        domain.culture().equals(page.culture())));
            }
            beneath = "/"
                    + requireNonNull(step.variant(site.schema(), page.culture()))
                            .urlSegment() + beneath;
        }
        // A domain that is only a path applies on the hosts of the domains above it.
        List<String> hosts = ways.stream()
                .map(Way::host)
                .filter(host -> !host.isEmpty())
                .distinct()
                .toList();
        List.copyOf(ways).stream()
                .filter(way -> way.host().isEmpty())
                .forEach(way -> hosts.forEach(host -> ways.add(new Way(host, way.path(), way.speaks()))));
        ways.sort(Comparator.comparing(way -> !way.speaks()));
        ways.add(new Way("", site.route(page).path(), false));
        return ways;
    }

    private boolean leadsTo(String host, String path, boolean named, Page page) {
        Page found = addresses(host, named ? page.culture() : null).find(path);
        return found != null
                && found.id().equals(page.id())
                && addresses(host, null).hosts(found)
                && (found.culture().equals(page.culture())
                        || (!site.varies(page) && !hasDomainIn(page.culture(), page)));
    }

    private Addresses addresses(String host, @Nullable String culture) {
        return routing.computeIfAbsent(Arrays.asList(host, culture), key -> new Addresses(site, host, culture, null));
    }

    private String spell(Address address, Page page) {
        String path = address.path();
        return (address.host().isEmpty() ? "" : origin.of(address.host()))
                + escaped(trailingSlash || path.length() == 1 ? path : path.substring(0, path.length() - 1))
                + (address.namesCulture() ? "?culture=" + page.culture() : "");
    }

    public static String escaped(String path) {
        return URLEncoder.encode(path, UTF_8)
                .replace("%2F", "/")
                .replace("+", "%20")
                .replace("%7E", "~");
    }
}
