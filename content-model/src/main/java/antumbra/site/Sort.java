package antumbra.site;

import java.util.Comparator;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Handles a {@code sort} option. An ordered collection; the first to answer wins. */
@API(status = API.Status.STABLE)
public interface Sort {
    /** Null if the field, such as {@code name}, is not this sort's. */
    @Nullable
    Comparator<Page> order(String field, boolean ascending, Site site);
}
