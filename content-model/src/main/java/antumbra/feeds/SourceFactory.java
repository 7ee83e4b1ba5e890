package antumbra.feeds;

import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * Builds a source from its settings block. An ordered collection: the first to recognise a block builds it.
 *
 * @param <S> the interface that the sources implement
 */
@API(status = API.Status.STABLE)
public interface SourceFactory<S> {
    Class<S> service();

    /** Null if the block is not this factory's. Leave the work to the source's methods: a merger may never call them. */
    @Nullable
    S build(SettingsBlock block, FeedContext context);
}
