package antumbra.feeds;

import java.util.ArrayList;
import java.util.List;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Answers each call from the first source that does not fail. An empty answer is no failure. */
@API(status = API.Status.STABLE)
public final class FallbackMerger implements MergerFactory {
    public static final String TYPE = "feedFallback";

    @Override
    public String strategy() {
        return "fallback";
    }

    @Override
    public <S> @Nullable S merge(SettingsBlock block, Class<S> service, List<Source<S>> sources) {
        return block.is(TYPE) ? Call.proxy(service, call -> firstAnswer(call, sources)) : null;
    }

    private static <S> @Nullable Object firstAnswer(Call call, List<Source<S>> sources) {
        List<FeedFailure> causes = new ArrayList<>();
        for (Source<S> source : sources) {
            try {
                return call.on(source.service());
            } catch (FeedFailure failure) {
                causes.add(failure);
            }
        }
        throw FeedFailure.ofAll(causes);
    }
}
