package antumbra.delivery.query;

import antumbra.delivery.site.Page;
import antumbra.delivery.site.Site;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/** Handles a {@code sort} option. */
public interface Sort {
    /** Null if the field, such as {@code name}, is not this sort's. */
    @Nullable
    Comparator<Page> order(String field, boolean ascending, Site site);
}
