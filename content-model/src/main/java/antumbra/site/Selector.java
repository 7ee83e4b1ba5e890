package antumbra.site;

import java.util.function.Consumer;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Handles a {@code fetch} option: which pages a query starts from. An ordered collection; the first to answer wins. */
@API(status = API.Status.STABLE)
public interface Selector {
    /** The pages in the order that they have without a sort. */
    @FunctionalInterface
    interface Selection {
        void forEach(Consumer<Page> visitor);
    }

    /** Null if the option, such as {@code children:/news}, is not this selector's. */
    @Nullable
    Selection select(String option, Site site);
}
