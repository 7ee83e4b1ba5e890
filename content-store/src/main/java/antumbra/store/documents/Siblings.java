package antumbra.store.documents;

import static java.util.Objects.requireNonNullElse;

import antumbra.store.Reading;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.UUID;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The children of one parent, or the roots. Hold the tree lock while relying on the answers. */
record Siblings(Reading reading, @Nullable UUID parentId) {
    private static final int CANDIDATES = 100;

    static String nameKey(@Nullable String culture, String name) {
        return requireNonNullElse(culture, "") + "/" + name.toLowerCase(Locale.ROOT);
    }

    int nextSortOrder() {
        return reading.list(
                        "select coalesce(max(sort_order) + 1, 0) from document where " + condition(),
                        row -> row.getInt(1),
                        parentId)
                .get(0);
    }

    /** The name itself if no sibling has it, else the name with the lowest free " (n)". */
    String freeName(UUID document, @Nullable String culture, String name) {
        for (int first = 0, count = 1; ; first += count, count = CANDIDATES) {
            List<String> names = IntStream.range(first, first + count)
                    .mapToObj(n -> n == 0 ? name : name + " (" + n + ")")
                    .toList();
            Set<String> taken = new HashSet<>(reading.list(
                    "select unnest(name_keys) from document where " + condition()
                            + " and id <> ? and name_keys && ?::text[]",
                    row -> row.getString(1),
                    parentId,
                    document,
                    names.stream().map(candidate -> nameKey(culture, candidate)).toArray(String[]::new)));
            for (String candidate : names) {
                if (!taken.contains(nameKey(culture, candidate))) {
                    return candidate;
                }
            }
        }
    }

    /** A condition on the document table that takes the parent's id as its one parameter. */
    String condition() {
        return parentId == null ? "parent_id is null and trashed_at is null and ?::uuid is null" : "parent_id = ?";
    }
}
