package antumbra.delivery.query;

import antumbra.delivery.site.Page;
import antumbra.delivery.site.Site;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Handles a {@code filter} option. */
public interface Filter {
    /** Null if the option, such as {@code contentType:article}, is not this filter's. */
    @Nullable
    Predicate<Page> filter(String option, Site site);
}
