package antumbra.feeds;

import java.util.List;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Makes one instance of a service from several. An ordered collection: the first to recognise a block merges. */
@API(status = API.Status.STABLE)
public interface MergerFactory {
    /** Its name in a feed's answer. */
    String strategy();

    /**
     * Null if the block or the service is not this factory's.
     *
     * @param sources in the configured order; at least one
     */
    <S> @Nullable S merge(SettingsBlock block, Class<S> service, List<Source<S>> sources);
}
