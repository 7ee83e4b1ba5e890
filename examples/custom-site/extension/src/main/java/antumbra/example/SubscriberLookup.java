package antumbra.example;

import antumbra.feeds.FeedContext;
import antumbra.feeds.Setting;
import antumbra.feeds.SettingsLookup;
import org.jspecify.annotations.Nullable;

/** Lets a page give subscribers other settings, in a list such as {@code paymentSourcesForSubscribers}. */
public final class SubscriberLookup implements SettingsLookup {
    @Override
    public @Nullable Setting find(String feed, Setting.Part part, FeedContext context) {
        Setting special = Setting.of(
                context.settings(context.page(), part.alias(feed) + "ForSubscribers"), "subscribers", context.page());
        // The header is read last, so only the pages that have such a list go uncached. The site's proxy sets it.
        return special != null && "subscribers".equals(context.header("Visitor-Group")) ? special : null;
    }
}
