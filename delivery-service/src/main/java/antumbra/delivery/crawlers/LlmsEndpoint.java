package antumbra.delivery.crawlers;

import antumbra.delivery.assets.Assets;
import antumbra.delivery.http.Answer;
import antumbra.delivery.http.Endpoint;
import antumbra.delivery.http.SiteRequest;
import antumbra.delivery.links.Links;
import antumbra.delivery.links.LinksFactory;
import antumbra.delivery.site.Addresses;
import antumbra.delivery.site.SiteView;
import antumbra.delivery.site.VisibleSite;
import antumbra.editors.PropertyEditors;
import antumbra.model.ProblemCode;
import antumbra.site.Page;
import jakarta.inject.Singleton;
import java.util.stream.Stream;

/** {@code /llms.txt}, where the policy asks for it: the site's top two levels, in Markdown. */
@Singleton
final class LlmsEndpoint implements Endpoint {
    private static final int MAX_SECTIONS = 50;
    private static final int MAX_LINKS = 20;

    private final LinksFactory linking;
    private final PropertyEditors editors;

    LlmsEndpoint(LinksFactory linking, PropertyEditors editors) {
        this.linking = linking;
        this.editors = editors;
    }

    @Override
    public String prefix() {
        return "/llms.txt";
    }

    @Override
    public Guard guard() {
        return Guard.WEBSITE;
    }

    @Override
    public boolean claims(String path) {
        return linking.isWebsiteOn() && path.equalsIgnoreCase(prefix());
    }

    @Override
    public Answer answer(SiteRequest request, SiteView site) {
        Answer supplied = Assets.staticFile(site, request.host(), prefix());
        if (supplied != null) {
            return supplied;
        }
        VisibleSite visible = new VisibleSite(site, new Addresses(site, request.host(), null, null), editors);
        Addresses.Attempt place = visible.addresses().siteOf("/");
        Page root = place == null ? null : site.page(place.base(), place.culture());
        if (root == null
                || !site.serves(root)
                || !site.settings().crawlerPolicy(root.id()).llmsTxt()) {
            return Answer.problem(ProblemCode.NOT_FOUND, "This site has no llms.txt.");
        }
        Links links = linking.of(request, site);
        StringBuilder text = new StringBuilder("# " + plain(root.name()) + "\n");
        children(root, visible).limit(MAX_SECTIONS).forEach(section -> {
            text.append("\n## ").append(plain(section.name())).append("\n\n");
            Stream.concat(Stream.of(section), children(section, visible))
                    .limit(MAX_LINKS)
                    .forEach(page -> text.append("- [")
                            .append(plain(page.name()))
                            .append("](")
                            .append(links.canonical(page))
                            .append(")\n"));
        });
        return links.guard(Answer.text(200, "text/plain", text.toString()));
    }

    private static Stream<Page> children(Page parent, VisibleSite visible) {
        return visible.children(parent).stream()
                .filter(page -> visible.view().serves(page) && SitemapEndpoint.isIndexed(page, visible));
    }

    private static String plain(String name) {
        return name.replaceAll("\\s+", " ").replaceAll("[\\\\\\[\\]<>*_`#]", "\\\\$0");
    }
}
