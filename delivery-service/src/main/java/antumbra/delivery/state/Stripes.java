package antumbra.delivery.state;

import static java.util.Objects.requireNonNullElse;

import antumbra.content.Outline;
import antumbra.content.Variant;
import java.util.Locale;
import java.util.UUID;

/**
 * Sums of fingerprints, each over the few items that hash to it. While the stripes that an answer read are unchanged, so
 * is what it read, and one glance at a small array stands in for many look-ups in the tree.
 */
public final class Stripes {
    /** Of every item of the schema. */
    public static final int SCHEMA = 0;

    static final int COUNT = 1 << 12;

    private Stripes() {}

    public static int document(UUID id) {
        return spread(id.hashCode());
    }

    /** Of all the documents beneath a parent. */
    public static int children(UUID parent) {
        return spread(~parent.hashCode());
    }

    /** Of the documents beneath a parent that have a lower-case segment. */
    public static int address(UUID parent, String segment) {
        return spread(31 * parent.hashCode() + segment.hashCode());
    }

    /** Adds the item to its stripes, or with -1 takes it out. */
    static void add(long[] stripes, Summary item, int sign) {
        long amount = sign * item.fingerprint();
        Outline outline = item.outline();
        if (item.kind().isSchema()) {
            stripes[SCHEMA] += amount;
        } else if (outline != null) {
            UUID parent = requireNonNullElse(outline.parentId(), Outline.NO_PARENT);
            stripes[document(item.id())] += amount;
            stripes[children(parent)] += amount;
            for (Variant variant : outline.variants()) {
                stripes[address(parent, variant.urlSegment().toLowerCase(Locale.ROOT))] += amount;
            }
        }
    }

    private static int spread(int hash) {
        return (hash * 0x9e3779b1 >>> 16) & (COUNT - 1);
    }
}
