package antumbra.site;

import antumbra.editors.PropertyEditors;
import java.util.Comparator;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Sorts by a simple property. Pages without a value come last in either direction; a list counts as its first entry. */
@API(status = API.Status.STABLE)
public final class PropertySort implements Sort {
    private final PropertyEditors editors;

    public PropertySort(PropertyEditors editors) {
        this.editors = editors;
    }

    @Override
    public @Nullable Comparator<Page> order(String field, boolean ascending, Site site) {
        PropertyScalars scalars = PropertyScalars.of(field, site, editors);
        return scalars == null ? null : new Column.Order<>(scalars.column(), ascending);
    }
}
