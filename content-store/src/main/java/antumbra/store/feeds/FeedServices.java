package antumbra.store.feeds;

import antumbra.composition.Composed;
import antumbra.feeds.Feeds;
import antumbra.feeds.ItemFeed;
import antumbra.feeds.MergerFactory;
import antumbra.feeds.SettingsLookup;
import antumbra.feeds.SourceFactory;
import jakarta.enterprise.context.Dependent;
import jakarta.enterprise.inject.Produces;
import jakarta.enterprise.inject.spi.InjectionPoint;
import jakarta.inject.Singleton;

/** Makes the provider and the built-in service injectable. */
@Singleton
final class FeedServices {
    @Produces
    @Singleton
    Feeds feeds(Composed<SettingsLookup> lookups, Composed<SourceFactory<?>> sources, Composed<MergerFactory> mergers) {
        return new Feeds(lookups, sources, mergers);
    }

    @Produces
    @Dependent
    @FeedName("")
    ItemFeed named(InjectionPoint point, Feeds feeds) {
        return feeds.current(
                ItemFeed.class,
                point.getQualifiers().stream()
                        .filter(FeedName.class::isInstance)
                        .map(name -> ((FeedName) name).value())
                        .findFirst()
                        .orElseThrow());
    }
}
