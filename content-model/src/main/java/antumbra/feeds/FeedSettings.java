package antumbra.feeds;

import java.util.List;
import org.apiguardian.api.API;

/** What a feed is built from. Of several merger blocks, the first counts. */
@API(status = API.Status.STABLE)
public record FeedSettings(Setting sources, Setting merger) {
    /** Settings that come from code. */
    public static FeedSettings of(List<SettingsBlock> sources, SettingsBlock merger) {
        Setting.Origin code = new Setting.Origin("code", null, null);
        return new FeedSettings(new Setting(sources, code), new Setting(List.of(merger), code));
    }
}
