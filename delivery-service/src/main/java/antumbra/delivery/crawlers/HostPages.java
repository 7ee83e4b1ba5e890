package antumbra.delivery.crawlers;

import antumbra.delivery.links.Links;
import antumbra.delivery.site.SiteView;
import antumbra.schema.Domain;
import antumbra.schema.Language;
import antumbra.site.Page;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The pages that a host may show, in tree order, one language after the other. */
record HostPages(SiteView site, Links links) {
    void visit(Consumer<Page> visitor) {
        String first = site.schema().defaultCulture();
        Stream.concat(Stream.of(first), site.schema().languages().stream().map(Language::culture))
                .distinct()
                .forEach(culture -> {
                    // What does not vary has one address, unless a domain gives it another language.
                    Consumer<Page> once = page -> {
                        if (site.serves(page)
                                && (culture.equals(first) || site.varies(page) || links.hasDomainIn(culture, page))) {
                            visitor.accept(page);
                        }
                    };
                    for (Page top : tops(culture)) {
                        once.accept(top);
                        site.descendants(top, culture, once);
                    }
                });
    }

    List<Page> tops(String culture) {
        List<Page> tops = new ArrayList<>();
        List<UUID> bound =
                links.ownDomains().stream().map(Domain::document).distinct().toList();
        if (bound.isEmpty()) {
            site.children(null, culture, tops::add);
        }
        bound.stream()
                .filter(id -> bound.stream().noneMatch(other -> !other.equals(id) && site.liesIn(id, other)))
                .map(id -> site.page(id, culture))
                .filter(Objects::nonNull)
                .forEach(tops::add);
        return tops;
    }
}
