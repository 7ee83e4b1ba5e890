package antumbra.delivery.feeds;

import antumbra.composition.BuiltIn;
import antumbra.composition.Composer;
import antumbra.composition.Composition;
import antumbra.feeds.SourceFactory;
import jakarta.inject.Singleton;

/** Registers the built-in sources. */
@BuiltIn
@Singleton
final class SourceComposer implements Composer {
    @Override
    public void compose(Composition composition) {
        composition
                .ordered(SourceFactory.class)
                .append(TypedSource.class)
                .append(QuerySource.class)
                .append(SimilarSource.class)
                .append(HttpSource.class);
    }
}
