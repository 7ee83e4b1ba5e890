package antumbra.feeds;

import java.util.List;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Looks on the block that shows the feed. */
@API(status = API.Status.STABLE)
public final class BlockLookup implements SettingsLookup {
    @Override
    public @Nullable Setting find(String feed, Setting.Part part, FeedContext context) {
        List<SettingsBlock> blocks = context.blockSettings(feed, part);
        return blocks.isEmpty()
                ? null
                : new Setting(blocks, new Setting.Origin("block", context.page().id(), context.block()));
    }
}
