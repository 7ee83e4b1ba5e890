package antumbra.delivery.state;

import static java.util.Objects.requireNonNullElse;

import antumbra.content.Outline;
import antumbra.content.Variant;
import antumbra.routing.Redirect;
import io.vavr.collection.HashMap;
import io.vavr.collection.Map;
import io.vavr.collection.TreeSet;
import java.util.Locale;
import java.util.UUID;

/** Children in order, and by URL segment. A route is walked rather than stored, so renaming a parent costs one entry. */
record TreeIndex(
        Map<UUID, TreeSet<Outline>> byParent,
        Map<Address, TreeSet<Outline>> bySegment,
        Map<Address, TreeSet<Redirect>> former,
        Map<String, TreeSet<Outline>> byAlias) {
    record Address(UUID parent, String segment) {}

    static final TreeIndex EMPTY = new TreeIndex(HashMap.empty(), HashMap.empty(), HashMap.empty(), HashMap.empty());

    private static final TreeSet<Outline> NO_CHILDREN = TreeSet.empty(Outline.SIBLING_ORDER);
    private static final TreeSet<Redirect> NO_REDIRECTS = TreeSet.empty(Redirect.NEWEST_FIRST);

    /** All former roots are also filed here, where no real segment can be. */
    static final Address FORMER_ROOTS = new Address(Outline.NO_PARENT, "");

    TreeSet<Outline> children(UUID parent) {
        return byParent.getOrElse(parent, NO_CHILDREN);
    }

    TreeSet<Outline> children(Address address) {
        return bySegment.getOrElse(address, NO_CHILDREN);
    }

    TreeSet<Outline> aliased(String alias) {
        return byAlias.getOrElse(alias, NO_CHILDREN);
    }

    TreeSet<Redirect> redirects(Address address) {
        return former.getOrElse(address, NO_REDIRECTS);
    }

    /** With the item filed, or taken out. */
    TreeIndex changed(Summary summary, boolean present) {
        if (summary.value() instanceof Redirect redirect) {
            Map<Address, TreeSet<Redirect>> filed = changed(
                    former, new Address(redirect.parent(), redirect.segment()), NO_REDIRECTS, redirect, present);
            boolean root = redirect.parent().equals(Outline.NO_PARENT);
            return new TreeIndex(
                    byParent,
                    bySegment,
                    root ? changed(filed, FORMER_ROOTS, NO_REDIRECTS, redirect, present) : filed,
                    byAlias);
        }
        Outline outline = summary.outline();
        if (outline == null || outline.trashed()) {
            return this;
        }
        UUID parent = requireNonNullElse(outline.parentId(), Outline.NO_PARENT);
        Map<Address, TreeSet<Outline>> segments = bySegment;
        for (Variant variant : outline.variants()) {
            segments = changed(
                    segments,
                    new Address(parent, variant.urlSegment().toLowerCase(Locale.ROOT)),
                    NO_CHILDREN,
                    outline,
                    present);
        }
        return new TreeIndex(
                changed(byParent, parent, NO_CHILDREN, outline, present),
                segments,
                former,
                aliases(summary, outline, present));
    }

    private Map<String, TreeSet<Outline>> aliases(Summary summary, Outline outline, boolean present) {
        Map<String, TreeSet<Outline>> aliases = byAlias;
        for (String alias : summary.urlAliases()) {
            aliases = changed(aliases, alias, NO_CHILDREN, outline, present);
        }
        return aliases;
    }

    static <K, V> Map<K, TreeSet<V>> changed(Map<K, TreeSet<V>> map, K key, TreeSet<V> none, V value, boolean present) {
        TreeSet<V> before = map.getOrElse(key, none);
        TreeSet<V> after = present ? before.add(value) : before.remove(value);
        return after.isEmpty() ? map.remove(key) : map.put(key, after);
    }
}
