package antumbra.store.feeds;

import antumbra.composition.BuiltIn;
import antumbra.composition.Composer;
import antumbra.composition.Composition;
import antumbra.feeds.AncestorLookup;
import antumbra.feeds.BlockLookup;
import antumbra.feeds.ConcatenateMerger;
import antumbra.feeds.FallbackMerger;
import antumbra.feeds.FirstMerger;
import antumbra.feeds.MergerFactory;
import antumbra.feeds.PageLookup;
import antumbra.feeds.SettingsLookup;
import antumbra.feeds.SettingsNodeLookup;
import jakarta.inject.Singleton;
import org.apiguardian.api.API;

/** Registers the built-in look-ups and mergers. The built-in sources need a replica, and are registered there. */
@BuiltIn
@Singleton
@API(status = API.Status.INTERNAL)
public final class FeedComposer implements Composer {
    @Override
    public void compose(Composition composition) {
        composition
                .ordered(SettingsLookup.class)
                .append(BlockLookup.class)
                .append(PageLookup.class)
                .append(AncestorLookup.class)
                .append(SettingsNodeLookup.class);
        composition
                .ordered(MergerFactory.class)
                .append(FirstMerger.class)
                .append(ConcatenateMerger.class)
                .append(FallbackMerger.class);
    }
}
