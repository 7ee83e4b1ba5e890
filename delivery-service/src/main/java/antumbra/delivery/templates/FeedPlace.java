package antumbra.delivery.templates;

import antumbra.content.Outline;
import antumbra.delivery.index.DamagedIndex;
import antumbra.delivery.site.VisibleSite;
import antumbra.editors.Block;
import antumbra.editors.ValueWalk;
import antumbra.feeds.FeedContext;
import antumbra.feeds.FeedFailure;
import antumbra.feeds.FeedItem;
import antumbra.feeds.Setting;
import antumbra.feeds.SettingsBlock;
import antumbra.model.Rejection;
import antumbra.site.Page;
import antumbra.templates.Arguments;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The page, and perhaps the block, that shows a feed. */
public final class FeedPlace implements FeedContext {
    private static final Arguments CARD = new Arguments("crop", List.of(720, 450));

    private final TemplateContext context;
    private final VisibleSite visible;
    private final Page page;
    private final @Nullable BlockObject block;
    private final Set<String> warnings = new LinkedHashSet<>();

    FeedPlace(TemplateContext context, Page page, @Nullable BlockObject block) {
        this.context = context;
        this.page = page;
        this.block = block;
        visible = context.visibleIn(page.culture());
    }

    /** The same page's block with that id, at any depth. */
    public FeedPlace inBlock(UUID id) {
        List<Block> found = new ArrayList<>();
        new ValueWalk(context.site.schema(), context.services.editors, page.culture(), new ValueWalk.Visitor() {
                    @Override
                    public void block(Block candidate) {
                        if (candidate.content().key().equals(id)) {
                            found.add(candidate);
                        }
                    }
                })
                .document(page.type(), context.site.values(page).all());
        BlockObject inner = found.isEmpty() ? null : BlockObject.of(context, page.culture(), found.get(0));
        if (inner == null) {
            throw Rejection.notFound("block on that page with the id", id);
        }
        return new FeedPlace(context, page, inner);
    }

    /** Whether its block has lists of its own for the feed, under the names sources and merger. */
    public boolean blockShows(String feed) {
        return block != null && feed.equalsIgnoreCase(block.feedName());
    }

    /** What was skipped, and what failed. */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    @Override
    public VisibleSite site() {
        return visible;
    }

    @Override
    public Page page() {
        return page;
    }

    @Override
    public @Nullable UUID block() {
        return block == null ? null : block.key();
    }

    @Override
    public List<SettingsBlock> blockSettings(String feed, Setting.Part part) {
        if (block == null) {
            return List.of();
        }
        List<SettingsBlock> found = blockShows(feed) ? BlockSettings.in(block, part.name()) : List.of();
        found = found.isEmpty() ? BlockSettings.in(block, part.alias(feed)) : found;
        return found.isEmpty() && block.own("settings", Arguments.NONE) instanceof BlockObject settings
                ? BlockSettings.in(settings, part.alias(feed))
                : found;
    }

    @Override
    public List<SettingsBlock> settings(Page holder, String alias) {
        return BlockSettings.in(new PageObject(context, holder), alias);
    }

    @Override
    public boolean exists(UUID document) {
        List<Outline> lineage = context.site.lineage(document);
        return !lineage.isEmpty() && lineage.stream().noneMatch(Outline::trashed);
    }

    @Override
    public FeedItem item(Page shown, String source) {
        PageObject object = new PageObject(context, shown);
        Presentation card = new Presentation(object);
        return new FeedItem(
                String.valueOf(card.get("title", Arguments.NONE)),
                object.url(),
                (String) card.get("summary", Arguments.NONE),
                card.get("image", Arguments.NONE) instanceof MediaObject image
                        ? (String) image.own("crop", CARD)
                        : null,
                (OffsetDateTime) card.get("date", Arguments.NONE),
                shown.id(),
                source);
    }

    @Override
    public @Nullable String parameter(String name) {
        return (String) context.request.get("parameter", new Arguments("parameter", List.of(name)));
    }

    @Override
    public @Nullable String header(String name) {
        return context.site.exchange().header(name);
    }

    @Override
    public <T> T await(Object key, Supplier<CompletableFuture<T>> work) {
        return context.site.exchange().await(key, work);
    }

    @Override
    public void keepFor(Object key, Duration time) {
        context.site.exchange().keepFor(key, time);
    }

    @Override
    public void warn(String message) {
        warnings.add(message);
        context.services.feedLog.warn(page.id(), message, null);
    }

    @Override
    public void failed(FeedFailure failure) {
        if (failure.isUnset() || context.site.exchange().effort().isOutgrown()) {
            return;
        }
        Throwable cause = failure;
        while (cause instanceof FeedFailure && cause.getCause() != null) {
            cause = cause.getCause();
        }
        if (cause instanceof DamagedIndex damage) {
            // No fallback may hide it: the replica has to hear, and repair itself.
            throw damage;
        }
        context.site.exchange().spoil();
        warnings.add(failure.getMessage());
        context.services.feedLog.warn(page.id(), failure.getMessage(), cause instanceof FeedFailure ? null : cause);
    }
}
