package antumbra.feeds;

import antumbra.site.Page;
import java.util.List;
import java.util.UUID;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** The blocks that were found for one part of a feed, and where. */
@API(status = API.Status.STABLE)
public record Setting(List<SettingsBlock> blocks, Origin origin) {
    /** The two parts, which are looked up separately. */
    public enum Part {
        SOURCES("Sources"),
        MERGER("Merger");

        private final String suffix;

        Part(String suffix) {
            this.suffix = suffix;
        }

        /** The property that holds this part of the feed, such as {@code relatedSources}. */
        public String alias(String feed) {
            return feed + suffix;
        }
    }

    /** @param from which look-up found it, such as {@code ancestor} */
    public record Origin(
            String from, @Nullable UUID page, @Nullable UUID block) {}

    /** Null for an empty list, which means inherit. */
    public static @Nullable Setting of(List<SettingsBlock> blocks, String from, Page page) {
        return blocks.isEmpty() ? null : new Setting(blocks, new Origin(from, page.id(), null));
    }
}
