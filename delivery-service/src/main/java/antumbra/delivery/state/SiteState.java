package antumbra.delivery.state;

import static java.util.Objects.requireNonNull;

import antumbra.content.DictionaryItem;
import antumbra.content.Outline;
import antumbra.content.SiteFile;
import antumbra.content.Variant;
import antumbra.media.Media;
import antumbra.media.MediaFile;
import antumbra.queue.Subject;
import antumbra.routing.Redirect;
import antumbra.schema.Schema;
import antumbra.store.replication.ItemKind;
import antumbra.store.replication.SchemaItems;
import io.vavr.collection.HashMap;
import io.vavr.collection.Map;
import io.vavr.collection.TreeSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The site at one position. It is immutable and shares all that did not change with the state before it, so a request
 * needs no lock and a change costs what it touches.
 */
public final class SiteState {
    public static final SiteState EMPTY = new SiteState(new Builder());

    private final EnumMap<ItemKind, Map<UUID, Summary>> items;
    private final Map<UUID, Summary> documents;
    private final TreeIndex tree;
    private final MediaIndex media;
    private final Schema schema;
    private final long[] digests;
    private final long schemaDigest;
    private final long publicDigest;
    private final @Nullable UUID home;
    private final Object shape;
    private final long[] stripes;
    private final Map<Subject, Summary> setAside;

    private SiteState(Builder builder) {
        setAside = builder.setAside;
        items = builder.items.clone();
        documents = builder.of(ItemKind.DOCUMENT);
        tree = builder.tree;
        media = builder.media;
        shape = builder.shape;
        stripes = builder.stripes.clone();
        schema = builder.schema();
        digests = builder.digests.clone();
        schemaDigest = digestOf(ItemKind::isSchema);
        publicDigest = digestOf(kind -> kind != ItemKind.DRAFT);
        home = tree.children(Outline.NO_PARENT)
                .find(root -> !root.variants().isEmpty())
                .map(Outline::id)
                .getOrNull();
    }

    private long digestOf(Predicate<ItemKind> kinds) {
        return Stream.of(ItemKind.values())
                .filter(kinds)
                .mapToLong(kind -> digests[kind.ordinal()])
                .reduce(0, (a, b) -> a ^ b);
    }

    public Schema schema() {
        return schema;
    }

    /** The checksum of everything held. */
    public long digest() {
        return publicDigest ^ digests[ItemKind.DRAFT.ordinal()];
    }

    /** The checksum of everything but the drafts: no public answer changes unless this does. */
    public long publicDigest() {
        return publicDigest;
    }

    public long schemaDigest() {
        return schemaDigest;
    }

    public @Nullable Summary summary(ItemKind kind, UUID id) {
        return (kind == ItemKind.DOCUMENT ? documents : items.getOrDefault(kind, HashMap.empty()))
                .get(id)
                .getOrNull();
    }

    /** Zero for an item that is not held. */
    public long fingerprint(ItemKind kind, UUID id) {
        Summary summary = summary(kind, id);
        return summary == null ? 0 : summary.fingerprint();
    }

    /**
     * In two states with an equal shape, a document that has not itself changed is visible in the same languages, at the
     * same level and in the same place in tree order. Publishing a page again, or adding or removing a leaf, keeps it.
     */
    public Object shape() {
        return shape;
    }

    /** Changes whenever an item in one of these {@link Stripes} does. */
    public long sumOfStripes(int[] which) {
        long sum = 0;
        for (int stripe : which) {
            sum += stripes[stripe];
        }
        return sum;
    }

    /** Whether the parent has more than so many children, or descendants, published or not. It stops counting there. */
    public boolean holdsMoreThan(int limit, UUID parent, boolean deep) {
        return room(limit, parent, deep) < 0;
    }

    private int room(int room, UUID parent, boolean deep) {
        TreeSet<Outline> children = tree.children(parent);
        int left = room - children.size();
        if (deep && left >= 0) {
            for (Iterator<Outline> each = children.iterator(); left >= 0 && each.hasNext(); ) {
                left = room(left, each.next().id(), true);
            }
        }
        return left;
    }

    public boolean setsAnyAside() {
        return !setAside.isEmpty();
    }

    public int setAsideCount() {
        return setAside.size();
    }

    /** Up to so many of the items that are past a limit. */
    public List<Summary> setAside(int most) {
        return setAside.iterator().take(most).map(entry -> entry._2).toJavaList();
    }

    public int documentCount() {
        return documents.size();
    }

    public @Nullable UUID home() {
        return home;
    }

    /** In order, published or not. The roots are the children of {@link Outline#NO_PARENT}. */
    public Iterable<Outline> children(UUID parent) {
        return tree.children(parent);
    }

    /** The children that are published under the lower-case segment in some language, in order. */
    public List<UUID> children(UUID parent, String segment) {
        return tree.children(new TreeIndex.Address(parent, segment))
                .iterator()
                .map(Outline::id)
                .toJavaList();
    }

    /** The documents that once lay beneath the parent under the lower-case segment, newest first. */
    public List<Redirect> redirects(UUID parent, String segment) {
        return tree.redirects(new TreeIndex.Address(parent, segment)).toJavaList();
    }

    /** The documents that list the path among their URL aliases, in any language. */
    public List<UUID> aliased(String path) {
        return tree.aliased(path).iterator().map(Outline::id).toJavaList();
    }

    /** Without their text. */
    public List<SiteFile> siteFiles() {
        return items.getOrDefault(ItemKind.SITE_FILE, HashMap.empty())
                .values()
                .map(summary -> (SiteFile) summary.value())
                .toJavaList();
    }

    /** The documents that have been roots, newest first. */
    public List<UUID> formerRoots() {
        return tree.redirects(TreeIndex.FORMER_ROOTS)
                .iterator()
                .map(Redirect::document)
                .distinct()
                .toJavaList();
    }

    /** The item and its ancestors, without their values. Empty if it is unknown or lies in the trash. */
    public List<Media> mediaLineage(UUID id) {
        List<Media> lineage = new ArrayList<>();
        for (UUID next = id;
                next != null;
                next = lineage.get(lineage.size() - 1).parentId()) {
            Summary summary = summary(ItemKind.MEDIA, next);
            if (summary == null
                    || !(summary.value() instanceof Media item)
                    || item.trashedAt() != null
                    || lineage.size() == Outline.MAX_DEPTH) {
                return List.of();
            }
            lineage.add(item);
        }
        return lineage;
    }

    /** In order. The top level lies beneath {@link Outline#NO_PARENT}. */
    public Iterable<Media> mediaChildren(UUID parent) {
        return media.byParent().getOrElse(parent, MediaIndex.NONE);
    }

    /** The first child of that name, in any letter case. */
    public Optional<UUID> mediaChild(UUID parent, String name) {
        return media.byName()
                .getOrElse(new TreeIndex.Address(parent, MediaFile.lookupForm(name)), MediaIndex.NONE)
                .headOption()
                .map(Media::id)
                .toJavaOptional();
    }

    /** The file at a path beneath the media prefix, unless it lies in the trash. */
    public @Nullable MediaFile mediaFile(String path) {
        Media item = mediaWithFile(path);
        return item == null ? null : item.file();
    }

    public @Nullable Media mediaWithFile(String path) {
        Media item = media.byFile()
                .getOrElse(MediaFile.lookupForm(path), MediaIndex.NONE)
                .getOrNull();
        return item == null || mediaLineage(item.id()).isEmpty() ? null : item;
    }

    public List<DictionaryItem> dictionary() {
        return items.getOrDefault(ItemKind.DICTIONARY_ITEM, HashMap.empty())
                .values()
                .map(summary -> (DictionaryItem) summary.value())
                .toJavaList();
    }

    /** The checksum of all items of one kind. */
    public long digest(ItemKind kind) {
        return digests[kind.ordinal()];
    }

    public Builder toBuilder() {
        Builder builder = new Builder();
        builder.items.putAll(items);
        builder.tree = tree;
        builder.setAside = setAside;
        builder.media = media;
        builder.shape = shape;
        System.arraycopy(stripes, 0, builder.stripes, 0, stripes.length);
        builder.schema = schema;
        System.arraycopy(digests, 0, builder.digests, 0, digests.length);
        return builder;
    }

    /** Gathers the next state. Dropping it leaves the state it came from untouched. */
    public static final class Builder {
        private final EnumMap<ItemKind, Map<UUID, Summary>> items = new EnumMap<>(ItemKind.class);
        private final long[] digests = new long[ItemKind.values().length];
        private TreeIndex tree = TreeIndex.EMPTY;
        private MediaIndex media = MediaIndex.EMPTY;
        private @Nullable Schema schema;
        private Map<Subject, Summary> setAside = HashMap.empty();
        private Object shape = new Object();
        private final long[] stripes = new long[Stripes.COUNT];

        private Builder() {}

        public void put(Summary summary) {
            ItemKind kind = summary.kind();
            Summary old = of(kind).get(summary.id()).getOrNull();
            long change = summary.fingerprint() ^ (old == null ? 0 : old.fingerprint());
            if (change == 0) {
                return;
            }
            digests[kind.ordinal()] ^= change;
            if (summary.excess() != null) {
                setAside = setAside.put(kind.subject(summary.id()), summary);
            } else if (old != null && old.excess() != null) {
                setAside = setAside.remove(kind.subject(summary.id()));
            }
            items.put(
                    kind,
                    summary.value() == null ? of(kind).remove(summary.id()) : of(kind).put(summary.id(), summary));
            tree = (old == null ? tree : tree.changed(old, false)).changed(summary, true);
            media = (old == null ? media : media.changed(old, false)).changed(summary, true);
            if (old != null) {
                Stripes.add(stripes, old, -1);
            }
            Stripes.add(stripes, summary, 1);
            if (kind.isSchema()) {
                schema = null;
            }
            if (kind.isSchema()
                    || (kind == ItemKind.DOCUMENT
                            && !tree.children(summary.id()).isEmpty()
                            && !place(old).equals(place(summary)))) {
                shape = new Object();
            }
        }

        /** All that a document's descendants take from it, except for their routes. */
        private static List<@Nullable Object> place(@Nullable Summary document) {
            Outline outline = document == null ? null : document.outline();
            return outline == null
                    ? List.of()
                    : Arrays.asList(
                            outline.parentId(),
                            outline.contentType(),
                            outline.sortOrder(),
                            outline.trashed(),
                            outline.restricted(),
                            outline.variants().stream().map(Variant::culture).toList());
        }

        public Schema schema() {
            if (schema == null) {
                schema = SchemaItems.assemble(Stream.of(ItemKind.values())
                        .filter(ItemKind::isSchema)
                        .flatMap(kind -> of(kind).values().toJavaStream())
                        .map(summary -> requireNonNull(summary.value()))
                        .toList());
            }
            return schema;
        }

        public SiteState build() {
            return new SiteState(this);
        }

        private Map<UUID, Summary> of(ItemKind kind) {
            return items.getOrDefault(kind, HashMap.empty());
        }
    }
}
