package antumbra.delivery.site;

import static java.util.Objects.requireNonNull;

import antumbra.content.Outline;
import antumbra.content.Variant;
import antumbra.model.Ids;
import antumbra.model.Rejection;
import antumbra.routing.Redirect;
import antumbra.routing.UrlAliases;
import antumbra.schema.Domain;
import antumbra.schema.PropertyType;
import antumbra.site.Page;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the page that a path stands for, given what else the request says about where to look. */
public final class Addresses {
    /** A place to look: what is left of the path, beneath a document, in a language. */
    public record Attempt(UUID base, List<String> segments, String culture) {}

    static final String PREVIEW = "preview-";
    private static final Pattern PORT = Pattern.compile(":\\d+$");

    private final SiteView site;
    private final String host;
    private final List<Domain> hostDomains;
    private final @Nullable String culture;
    private final @Nullable UUID startItem;

    /**
     * @param host the request's, with its port if it has one
     * @param culture the language asked for, which overrides a domain's
     * @param startItem the id or URL segment of the root to look beneath
     * @throws Rejection if there is no such root
     */
    public Addresses(SiteView site, String host, @Nullable String culture, @Nullable String startItem) {
        this.site = site;
        this.host = host;
        this.culture = culture;
        this.startItem = startItem == null ? null : root(site, startItem);
        String withPort = host.toLowerCase(Locale.ROOT);
        String name = withPort.isEmpty() ? "" : PORT.matcher(withPort).replaceFirst("");
        hostDomains = domains(domain -> !domain.host().isEmpty()
                && (domain.host().equals(withPort) || domain.host().equals(name)));
    }

    private static UUID root(SiteView site, String key) {
        String segment = key.strip().replaceAll("^/+|/+$", "").toLowerCase(Locale.ROOT);
        UUID id = Ids.parse(segment);
        Outline root = Stream.concat(Stream.ofNullable(id), site.tree().children(Outline.NO_PARENT, segment).stream())
                .map(site.tree()::outline)
                .filter(outline -> outline != null
                        && outline.parentId() == null
                        && !outline.trashed()
                        && (site.reader().preview() || !outline.variants().isEmpty()))
                .findFirst()
                .orElseThrow(() -> new Rejection(
                        Rejection.Reason.NOT_FOUND, "Start-Item", "there is no root " + Rejection.quote(key) + "."));
        return root.id();
    }

    Addresses in(String language) {
        return new Addresses(site, host, language, Objects.toString(startItem, null));
    }

    public @Nullable UUID startItem() {
        return startItem;
    }

    /** The language where no path gives one: as asked, else the host's, else the default. */
    public String culture() {
        return culture(hostDomains.stream()
                .filter(domain -> domain.prefix().isEmpty())
                .findFirst()
                .orElse(null));
    }

    /** The page for an id or a path. It may be a protected one. */
    public @Nullable Page find(String idOrPath) {
        List<String> segments = segments(idOrPath);
        String only = segments.size() == 1 ? segments.get(0) : "";
        UUID id = Ids.parse(
                site.reader().preview() && only.startsWith(PREVIEW) ? only.substring(PREVIEW.length()) : only);
        Page page = id == null ? null : site.pageEvenIfProtected(id, culture());
        if (page != null) {
            return page;
        }
        for (Attempt attempt : attempts(segments)) {
            page = walk(attempt);
            if (page != null) {
                return page;
            }
        }
        return segments.size() == 1 ? furtherRoot(segments.get(0)) : null;
    }

    /** Whether a website may show the page on this host: one that has domains never shows a site that has only others. */
    public boolean hosts(Page page) {
        List<Domain> named = site.lineage(page.id()).stream()
                .flatMap(step -> site.schema().domains(step.id()).stream())
                .filter(domain -> !domain.host().isEmpty())
                .toList();
        return hostDomains.isEmpty() || named.isEmpty() || named.stream().anyMatch(hostDomains::contains);
    }

    /** Those that name the request's host. */
    public List<Domain> hostDomains() {
        return hostDomains;
    }

    /** The site that a path lies in, whether a page is there or not; null if nothing is published. */
    public @Nullable Attempt siteOf(String path) {
        List<Attempt> attempts = attempts(segments(path));
        if (!hostDomains.isEmpty() && beneath(hostDomains, segments(path)).isEmpty()) {
            // Every domain of the host has a prefix, and the path has none of them.
            return new Attempt(hostDomains.get(0).document(), segments(path), culture(hostDomains.get(0)));
        }
        return attempts.stream()
                .filter(attempt -> site.pageEvenIfProtected(attempt.base(), attempt.culture()) != null)
                .findFirst()
                .orElse(attempts.isEmpty() ? null : attempts.get(0));
    }

    /** The first page that lists the path, after its domain's prefix, among its URL aliases. */
    public @Nullable Page findAliased(String path) {
        for (Attempt attempt : attempts(segments(path))) {
            String alias = String.join("/", attempt.segments());
            for (UUID id : site.tree().aliased(alias)) {
                Page page = site.liesIn(id, attempt.base()) ? site.page(id, attempt.culture()) : null;
                PropertyType property = page == null ? null : site.schema().property(page.type(), UrlAliases.PROPERTY);
                if (page != null
                        && property != null
                        && UrlAliases.in(site.value(page, property)).contains(alias)) {
                    return page;
                }
            }
        }
        return null;
    }

    /** The page that the path used to lead to. Call it only where {@link #find} found none. */
    public @Nullable Page findMoved(String path) {
        List<String> segments = segments(path);
        List<Attempt> attempts = new ArrayList<>(attempts(segments));
        if (hostDomains.isEmpty() && !segments.isEmpty()) {
            if (startItem == null) {
                site.tree().formerRoots().forEach(root -> attempts.add(new Attempt(root, segments, culture())));
            }
            if (segments.size() == 1) {
                attempts.add(new Attempt(Outline.NO_PARENT, segments, culture()));
            }
        }
        for (Attempt attempt : attempts) {
            Page page = attempt.segments().isEmpty() ? null : walkFormer(attempt);
            boolean otherRoot =
                    page != null && attempt.base().equals(Outline.NO_PARENT) && !wasFurtherRoot(page, segments.get(0));
            if (page != null && !otherRoot) {
                return page;
            }
        }
        return null;
    }

    /** The home page's segment, and that of a root with a domain, have never been part of a path. */
    private boolean wasFurtherRoot(Page page, String segment) {
        return (startItem == null || startItem.equals(page.id()))
                && site.tree().redirects(Outline.NO_PARENT, segment).stream()
                        .anyMatch(redirect -> redirect.document().equals(page.id())
                                && ("/" + segment + "/").equalsIgnoreCase(redirect.path()));
    }

    /** Each step may be a live one or a former one. At the last, the newest claim to the address wins. */
    private @Nullable Page walkFormer(Attempt attempt) {
        List<UUID> reached = List.of(attempt.base());
        for (String segment : attempt.segments()) {
            List<UUID> parents = reached;
            Stream<UUID> live = parents.stream()
                    .map(parent -> child(parent, segment, attempt.culture()))
                    .filter(Objects::nonNull);
            Stream<UUID> former = parents.stream()
                    .flatMap(parent -> site.tree().redirects(parent, segment).stream())
                    .filter(redirect ->
                            redirect.culture() == null || redirect.culture().equals(attempt.culture()))
                    .sorted(Redirect.NEWEST_FIRST)
                    .map(Redirect::document);
            reached = Stream.concat(live, former).distinct().toList();
        }
        return reached.isEmpty() ? null : site.page(reached.get(0), attempt.culture());
    }

    private static List<String> segments(String path) {
        String normal = Normalizer.normalize(path, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
        return Stream.of(normal.split("/"))
                .filter(segment -> !segment.isEmpty())
                .toList();
    }

    /**
     * A host that has a domain sees only that domain's branch. Any other host is taken for the API's own address: a
     * front end sends it routes from anywhere in the site, with a domain's path prefix but without its host.
     */
    private List<Attempt> attempts(List<String> segments) {
        List<Attempt> onHost = beneath(hostDomains, segments);
        if (!onHost.isEmpty()) {
            Attempt own = onHost.get(0);
            // A domain that is only a path applies on every host that reaches its document.
            return List.of(
                    beneath(
                                    domains(domain ->
                                            domain.host().isEmpty() && site.liesIn(domain.document(), own.base())),
                                    segments)
                            .stream()
                            .filter(attempt ->
                                    attempt.segments().size() < own.segments().size())
                            .findFirst()
                            .orElse(own));
        }
        List<Attempt> attempts =
                new ArrayList<>(beneath(domains(domain -> !domain.prefix().isEmpty()), segments));
        UUID only =
                startItem != null ? startItem : segments.isEmpty() ? site.tree().home() : null;
        (only == null ? site.tree().roots() : List.of(only))
                .forEach(root -> attempts.add(new Attempt(root, segments, culture())));
        for (Attempt attempt : beneath(domains(domain -> domain.prefix().isEmpty()), segments)) {
            attempts.add(new Attempt(attempt.base(), segments, culture()));
        }
        return attempts;
    }

    /** The domains that the path lies beneath, longest prefix first. */
    private List<Attempt> beneath(List<Domain> domains, List<String> segments) {
        List<Attempt> attempts = new ArrayList<>();
        for (Domain domain : domains) {
            List<String> prefix = segments(domain.prefix());
            if (prefix.size() <= segments.size() && prefix.equals(segments.subList(0, prefix.size()))) {
                attempts.add(new Attempt(
                        domain.document(), segments.subList(prefix.size(), segments.size()), culture(domain)));
            }
        }
        attempts.sort(Comparator.comparingInt(attempt -> attempt.segments().size()));
        return attempts;
    }

    private List<Domain> domains(Predicate<Domain> wanted) {
        List<Domain> all = site.schema().domains();
        return all.isEmpty()
                ? all
                : all.stream()
                        .filter(wanted)
                        .filter(domain -> isBeneathStartItem(domain.document()))
                        .toList();
    }

    private boolean isBeneathStartItem(UUID document) {
        return startItem == null || site.liesIn(document, startItem);
    }

    private String culture(@Nullable Domain domain) {
        return culture != null
                ? culture
                : domain != null ? domain.culture() : site.schema().defaultCulture();
    }

    private @Nullable Page walk(Attempt attempt) {
        UUID at = attempt.base();
        for (String segment : attempt.segments()) {
            at = child(at, segment, attempt.culture());
            if (at == null) {
                return null;
            }
        }
        return site.pageEvenIfProtected(at, attempt.culture());
    }

    /** Where siblings share a segment, the first in order owns it. */
    private @Nullable UUID child(UUID parent, String segment, String language) {
        for (UUID id : site.tree().children(parent, segment)) {
            Variant variant = requireNonNull(site.tree().outline(id)).variant(site.schema(), language);
            if (variant != null && variant.urlSegment().equalsIgnoreCase(segment)) {
                return id;
            }
        }
        return null;
    }

    /** A root other than the home page, and without a domain, lives at its own segment. */
    private @Nullable Page furtherRoot(String segment) {
        UUID id = hostDomains.isEmpty() ? child(Outline.NO_PARENT, segment, culture()) : null;
        Page page = id == null || !isBeneathStartItem(id) ? null : site.pageEvenIfProtected(id, culture());
        return page != null && site.route(page).path().equalsIgnoreCase("/" + segment + "/") ? page : null;
    }
}
