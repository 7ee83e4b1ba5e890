package antumbra.delivery.site;

import static java.util.Objects.requireNonNullElse;

import antumbra.content.DictionaryItem;
import antumbra.content.Outline;
import antumbra.delivery.replica.View;
import antumbra.delivery.state.SiteState;
import antumbra.delivery.state.Stripes;
import antumbra.delivery.state.Summary;
import antumbra.media.Media;
import antumbra.routing.Redirect;
import antumbra.routing.Tree;
import antumbra.schema.Schema;
import antumbra.store.changes.SurrogateKeys;
import antumbra.store.replication.ItemKind;
import java.lang.ref.WeakReference;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** One state's tree. Everything read through it is noted as a dependency of the answer. */
final class TrackedTree implements Tree {
    private static final int MAX_REMEMBERED = 512;

    // Rendering one page asks for its ancestors many times.
    private final Map<UUID, Outline> outlines = new HashMap<>();
    private final Map<UUID, List<Outline>> lineages = new HashMap<>();

    private final SiteState state;
    private final UUID origin;
    private final Dependencies dependencies;
    private final AnswerKeys keys;

    TrackedTree(View view, Dependencies dependencies) {
        state = view.state();
        origin = view.cursor().origin();
        this.dependencies = dependencies;
        keys = dependencies.keys();
        keys.named(SurrogateKeys.SCHEMA);
        check("schema", Stripes.SCHEMA, SiteState::schemaDigest);
    }

    @Override
    public Schema schema() {
        return state.schema();
    }

    @Override
    public List<Outline> lineage(UUID id) {
        List<Outline> lineage = lineages.get(id);
        if (lineage == null) {
            lineage = Tree.super.lineage(id);
            remember(lineages, id, lineage);
        }
        return lineage;
    }

    @Override
    public @Nullable Outline outline(UUID id) {
        Outline outline = outlines.get(id);
        if (outline == null) {
            outline = readOutline(id);
            remember(outlines, id, outline);
        }
        return outline;
    }

    private static <T> void remember(Map<UUID, T> known, UUID id, @Nullable T value) {
        if (known.size() == MAX_REMEMBERED) {
            known.clear();
        }
        if (value != null) {
            known.put(id, value);
        }
    }

    private @Nullable Outline readOutline(UUID id) {
        Summary summary = state.summary(ItemKind.DOCUMENT, id);
        if (!dependencies.isOnEverything()) {
            long fingerprint = summary == null ? 0 : summary.fingerprint();
            dependencies.on(id, Stripes.document(id), other -> other.fingerprint(ItemKind.DOCUMENT, id) == fingerprint);
        }
        Outline outline = summary == null ? null : summary.outline();
        // One that is not published can leave its parent without a purge.
        UUID parent = outline == null || outline.trashed() || outline.variants().isEmpty()
                ? null
                : requireNonNullElse(outline.parentId(), Outline.NO_PARENT);
        keys.single(id, parent, () -> SurrogateKeys.item(id));
        return outline;
    }

    @Override
    public @Nullable UUID home() {
        keys.named(SurrogateKeys.ROOTS);
        return check("home", Stripes.children(Outline.NO_PARENT), other -> Optional.ofNullable(other.home()))
                .orElse(null);
    }

    /** In order, published or not. */
    Iterable<Outline> children(UUID parent) {
        Iterable<Outline> children = state.children(parent);
        // States share the set until a child changes. Once it is collected, no state has it.
        WeakReference<Iterable<Outline>> seen = new WeakReference<>(children);
        dependencies.on(
                List.of("all children", parent),
                Stripes.children(parent),
                other -> seen.refersTo(other.children(parent)));
        keys.childrenOf(parent);
        return children;
    }

    /** The children that are live in some language under the lower-case segment, in order. */
    List<UUID> children(UUID parent, String segment) {
        Object reading = List.of("children", parent, segment);
        keys.single(reading, parent, () -> SurrogateKeys.address(origin, parent, segment));
        return check(reading, Stripes.address(parent, segment), other -> other.children(parent, segment));
    }

    List<UUID> aliased(String alias) {
        Object reading = List.of("alias", alias);
        keys.single(reading, null, () -> SurrogateKeys.alias(origin, alias));
        return check(reading, other -> other.aliased(alias));
    }

    /** Every root outside the trash, in order. */
    List<UUID> roots() {
        keys.named(SurrogateKeys.ROOTS);
        return check(
                "roots",
                Stripes.children(Outline.NO_PARENT),
                other -> StreamSupport.stream(other.children(Outline.NO_PARENT).spliterator(), false)
                        .map(Outline::id)
                        .toList());
    }

    List<UUID> formerRoots() {
        return read("former roots", SurrogateKeys.FORMER_ROOTS, SiteState::formerRoots);
    }

    List<Redirect> redirects(UUID parent, String segment) {
        Object reading = List.of("redirects", parent, segment);
        keys.single(reading, null, () -> SurrogateKeys.address(origin, parent, segment));
        return check(reading, other -> other.redirects(parent, segment));
    }

    List<DictionaryItem> dictionary() {
        read("dictionary", SurrogateKeys.DICTIONARY, other -> other.digest(ItemKind.DICTIONARY_ITEM));
        return state.dictionary();
    }

    /** Zero if there is no such site file. */
    long fileFingerprint(UUID id) {
        Object reading = List.of("file", id);
        keys.single(reading, SurrogateKeys.FILES, () -> SurrogateKeys.item(id));
        return check(reading, other -> other.fingerprint(ItemKind.SITE_FILE, id));
    }

    long mediaFingerprint(UUID id) {
        noteMedia(id);
        return check(List.of("media body", id), other -> other.fingerprint(ItemKind.MEDIA, id));
    }

    List<Media> mediaLineage(UUID id) {
        return noted(check(List.of("media", id), other -> other.mediaLineage(id)));
    }

    @Nullable
    Media mediaWithFile(String path) {
        Media item = check(List.of("media file", path), other -> Optional.ofNullable(other.mediaWithFile(path)))
                .orElse(null);
        noted(item == null ? List.of() : state.mediaLineage(item.id()));
        return item;
    }

    /** There is no telling which item's change will bring back one that is missing. */
    private List<Media> noted(List<Media> lineage) {
        if (lineage.isEmpty()) {
            keys.named(SurrogateKeys.MEDIA);
        }
        lineage.forEach(step -> noteMedia(step.id()));
        return lineage;
    }

    private void noteMedia(UUID id) {
        keys.single(List.of("media", id), SurrogateKeys.MEDIA, () -> SurrogateKeys.item(id));
    }

    /** @param surrogateKey one that every change to the reading purges */
    <T> T read(Object name, String surrogateKey, Function<SiteState, T> reading) {
        keys.named(surrogateKey);
        return check(name, reading);
    }

    private <T> T check(Object name, Function<SiteState, T> reading) {
        T value = reading.apply(state);
        dependencies.on(name, unchanged(reading, value));
        return value;
    }

    private <T> T check(Object name, int stripe, Function<SiteState, T> reading) {
        T value = reading.apply(state);
        dependencies.on(name, stripe, unchanged(reading, value));
        return value;
    }

    private static <T> Predicate<SiteState> unchanged(Function<SiteState, T> reading, T value) {
        return other -> reading.apply(other).equals(value);
    }
}
