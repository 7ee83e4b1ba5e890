package antumbra.feeds;

import java.util.Objects;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Looks on the ancestors, nearest first. It stops at one that picks a settings node, where a site of its own begins. */
@API(status = API.Status.STABLE)
public final class AncestorLookup implements SettingsLookup {
    @Override
    public @Nullable Setting find(String feed, Setting.Part part, FeedContext context) {
        return SettingsNodeLookup.upToTheTop(context)
                .skip(1)
                .map(page -> Setting.of(context.settings(page, part.alias(feed)), "ancestor", page))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }
}
