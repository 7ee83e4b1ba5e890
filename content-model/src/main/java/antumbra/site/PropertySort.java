package antumbra.site;

import antumbra.editors.PropertyEditors;
import antumbra.editors.Scalar;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Sorts by a simple property. Pages without a value come last in either direction; a list counts as its first entry. */
public final class PropertySort implements Sort {
    private final PropertyEditors editors;

    public PropertySort(PropertyEditors editors) {
        this.editors = editors;
    }

    @Override
    public @Nullable Comparator<Page> order(String field, boolean ascending, Site site) {
        PropertyScalars scalars = PropertyScalars.of(field, site, editors);
        if (scalars == null) {
            return null;
        }
        Map<UUID, Optional<Scalar>> keys = new HashMap<>();
        Comparator<Scalar> direction = ascending ? Comparator.naturalOrder() : Comparator.reverseOrder();
        return Comparator.comparing(
                page -> keys.computeIfAbsent(
                                page.id(), id -> scalars.of(page).stream().findFirst())
                        .orElse(null),
                Comparator.nullsLast(direction));
    }
}
