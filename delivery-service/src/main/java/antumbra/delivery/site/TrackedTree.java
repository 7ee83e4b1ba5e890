package antumbra.delivery.site;

import antumbra.content.DictionaryItem;
import antumbra.content.Outline;
import antumbra.delivery.state.SiteState;
import antumbra.delivery.state.Summary;
import antumbra.routing.Redirect;
import antumbra.routing.Tree;
import antumbra.schema.Schema;
import antumbra.store.replication.ItemKind;
import java.lang.ref.WeakReference;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** One state's tree. Everything read through it is noted as a dependency of the answer. */
final class TrackedTree implements Tree {
    private final SiteState state;
    private final Dependencies dependencies;

    TrackedTree(SiteState state, Dependencies dependencies) {
        this.state = state;
        this.dependencies = dependencies;
        read("schema", SiteState::schemaDigest);
    }

    @Override
    public Schema schema() {
        return state.schema();
    }

    @Override
    public @Nullable Outline outline(UUID id) {
        Summary summary = state.summary(ItemKind.DOCUMENT, id);
        if (!dependencies.isOnEverything()) {
            dependencies.on(
                    id,
                    unchanged(
                            other -> other.fingerprint(ItemKind.DOCUMENT, id),
                            summary == null ? 0L : summary.fingerprint()));
        }
        return summary == null ? null : summary.outline();
    }

    @Override
    public @Nullable UUID home() {
        return read("home", other -> Optional.ofNullable(other.home())).orElse(null);
    }

    /** In order, published or not. */
    Iterable<Outline> children(UUID parent) {
        Iterable<Outline> children = state.children(parent);
        // States share the set until a child changes. Once it is collected, no state has it.
        WeakReference<Iterable<Outline>> seen = new WeakReference<>(children);
        dependencies.on(List.of("all children", parent), other -> seen.refersTo(other.children(parent)));
        return children;
    }

    /** The children that are live in some language under the lower-case segment, in order. */
    List<UUID> children(UUID parent, String segment) {
        return read(List.of("children", parent, segment), other -> other.children(parent, segment));
    }

    /** Every root outside the trash, in order. */
    List<UUID> roots() {
        return read(
                "roots",
                other -> StreamSupport.stream(other.children(Outline.NO_PARENT).spliterator(), false)
                        .map(Outline::id)
                        .toList());
    }

    List<UUID> formerRoots() {
        return read("former roots", SiteState::formerRoots);
    }

    List<Redirect> redirects(UUID parent, String segment) {
        return read(List.of("redirects", parent, segment), other -> other.redirects(parent, segment));
    }

    List<DictionaryItem> dictionary() {
        read("dictionary", other -> other.digest(ItemKind.DICTIONARY_ITEM));
        return state.dictionary();
    }

    <T> T read(Object key, Function<SiteState, T> reading) {
        T value = reading.apply(state);
        dependencies.on(key, unchanged(reading, value));
        return value;
    }

    private static <T> Predicate<SiteState> unchanged(Function<SiteState, T> reading, T value) {
        return other -> reading.apply(other).equals(value);
    }
}
