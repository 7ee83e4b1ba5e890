package antumbra.delivery.site;

import antumbra.content.Outline;
import antumbra.crawlers.CrawlerPolicy;
import antumbra.delivery.state.Summary;
import antumbra.store.changes.SurrogateKeys;
import antumbra.store.replication.ItemKind;
import antumbra.store.sites.SiteSetting;
import antumbra.website.PreviewKey;
import antumbra.website.WebsiteSettings;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What is in force for a document: its site's own, else that of the nearest site around it, else that of all sites. */
public final class SiteSettings {
    private final TrackedTree tree;

    SiteSettings(TrackedTree tree) {
        this.tree = tree;
    }

    public WebsiteSettings website(@Nullable UUID document) {
        return nearest(ItemKind.WEBSITE, document) instanceof WebsiteSettings settings
                ? settings
                : WebsiteSettings.NONE;
    }

    public CrawlerPolicy crawlerPolicy(@Nullable UUID document) {
        return nearest(ItemKind.CRAWLER_POLICY, document) instanceof CrawlerPolicy policy
                ? policy
                : CrawlerPolicy.DEFAULT;
    }

    /** If not, one policy is in force everywhere. */
    public boolean anySiteHasItsOwnPolicy() {
        return tree.read(
                "own policies",
                SurrogateKeys.ALL,
                state -> state.digest(ItemKind.CRAWLER_POLICY)
                        != state.fingerprint(ItemKind.CRAWLER_POLICY, SiteSetting.ALL_SITES));
    }

    public @Nullable PreviewKey previewKey() {
        return (PreviewKey) own(ItemKind.PREVIEW_KEY, SiteSetting.ALL_SITES);
    }

    private @Nullable Record nearest(ItemKind kind, @Nullable UUID document) {
        for (Outline step : document == null ? List.<Outline>of() : tree.lineage(document)) {
            Record own =
                    step.parentId() == null || !tree.schema().domains(step.id()).isEmpty()
                            ? own(kind, step.id())
                            : null;
            if (own != null) {
                return own;
            }
        }
        return own(kind, SiteSetting.ALL_SITES);
    }

    private @Nullable Record own(ItemKind kind, UUID site) {
        return tree.read(
                        List.of(kind, site),
                        kind == ItemKind.WEBSITE ? SurrogateKeys.WEBSITE : SurrogateKeys.ALL,
                        state -> Optional.ofNullable(state.summary(kind, site)).map(Summary::value))
                .orElse(null);
    }
}
