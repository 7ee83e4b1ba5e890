package antumbra.feeds;

import java.util.List;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Uses the first source alone. */
@API(status = API.Status.STABLE)
public final class FirstMerger implements MergerFactory {
    public static final String TYPE = "feedFirst";

    @Override
    public String strategy() {
        return "first";
    }

    @Override
    public <S> @Nullable S merge(SettingsBlock block, Class<S> service, List<Source<S>> sources) {
        return block.is(TYPE) ? sources.get(0).service() : null;
    }
}
