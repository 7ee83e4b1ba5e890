package antumbra.delivery.state;

import static java.util.Objects.requireNonNullElse;

import antumbra.content.Outline;
import antumbra.content.Variant;
import io.vavr.collection.HashMap;
import io.vavr.collection.Map;
import io.vavr.collection.TreeSet;
import java.util.Locale;
import java.util.UUID;
import java.util.function.UnaryOperator;

/** Children in order, and by URL segment. A route is walked rather than stored, so renaming a parent costs one entry. */
record TreeIndex(Map<UUID, TreeSet<Outline>> byParent, Map<Address, TreeSet<Outline>> bySegment) {
    record Address(UUID parent, String segment) {}

    static final TreeIndex EMPTY = new TreeIndex(HashMap.empty(), HashMap.empty());

    private static final TreeSet<Outline> NONE = TreeSet.empty(Outline.SIBLING_ORDER);

    TreeSet<Outline> children(UUID parent) {
        return byParent.getOrElse(parent, NONE);
    }

    TreeSet<Outline> children(UUID parent, String segment) {
        return bySegment.getOrElse(new Address(parent, segment), NONE);
    }

    TreeIndex with(Outline outline) {
        return changed(outline, siblings -> siblings.add(outline));
    }

    TreeIndex without(Outline outline) {
        return changed(outline, siblings -> siblings.remove(outline));
    }

    private TreeIndex changed(Outline outline, UnaryOperator<TreeSet<Outline>> change) {
        if (outline.trashed()) {
            return this;
        }
        UUID parent = requireNonNullElse(outline.parentId(), Outline.NO_PARENT);
        Map<Address, TreeSet<Outline>> segments = bySegment;
        for (Variant variant : outline.variants()) {
            segments =
                    changed(segments, new Address(parent, variant.urlSegment().toLowerCase(Locale.ROOT)), change);
        }
        return new TreeIndex(changed(byParent, parent, change), segments);
    }

    private static <K> Map<K, TreeSet<Outline>> changed(
            Map<K, TreeSet<Outline>> map, K key, UnaryOperator<TreeSet<Outline>> change) {
        TreeSet<Outline> siblings = change.apply(map.getOrElse(key, NONE));
        return siblings.isEmpty() ? map.remove(key) : map.put(key, siblings);
    }
}
