package antumbra.site;

import java.util.Comparator;
import java.util.List;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Sorts by {@code createDate}, {@code updateDate}, {@code level}, {@code name} or {@code sortOrder}. */
@API(status = API.Status.STABLE)
public final class FieldSort implements Sort {
    private static final List<Column<?>> FIELDS =
            List.of(Fields.CREATE_DATE, Fields.UPDATE_DATE, Fields.LEVEL, Fields.NAME, Fields.SORT_ORDER);

    @Override
    public @Nullable Comparator<Page> order(String field, boolean ascending, Site site) {
        for (Column<?> column : FIELDS) {
            if (column.name().equalsIgnoreCase(field)) {
                return new Column.Order<>(column, ascending);
            }
        }
        return null;
    }
}
