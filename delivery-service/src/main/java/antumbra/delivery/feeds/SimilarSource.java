package antumbra.delivery.feeds;

import antumbra.delivery.search.SimilarPages;
import antumbra.delivery.site.VisibleSite;
import antumbra.feeds.FeedContext;
import antumbra.feeds.FeedItem;
import antumbra.feeds.FeedSchema;
import antumbra.feeds.SettingsBlock;
import antumbra.site.Page;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.function.Predicate;

/** The pages whose text is most like that of the page that shows them. */
@Singleton
final class SimilarSource extends ItemSource {
    SimilarSource() {
        super(FeedSchema.SIMILAR);
    }

    @Override
    List<FeedItem> items(SettingsBlock block, FeedContext context) {
        Page branch = branch(block, context);
        if (branch == null) {
            return List.of();
        }
        VisibleSite visible = (VisibleSite) context.site();
        Predicate<Page> wanted = ofTypes(block)
                .and(page -> !page.id().equals(branch.id()) && visible.view().liesIn(page.id(), branch.id()));
        return new SimilarPages(visible.view(), visible.editors())
                .to(context.page(), wanted, count(block)).stream()
                        .map(page -> context.item(page, block.name()))
                        .toList();
    }
}
