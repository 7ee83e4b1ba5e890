package antumbra.site;

import java.util.function.Predicate;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Handles a {@code filter} option. An ordered collection; the first to answer wins. */
@API(status = API.Status.STABLE)
public interface Filter {
    /** Null if the option, such as {@code contentType:article}, is not this filter's. */
    @Nullable
    Predicate<Page> filter(String option, Site site);
}
