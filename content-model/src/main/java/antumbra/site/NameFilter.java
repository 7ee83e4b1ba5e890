package antumbra.site;

import java.util.Locale;
import java.util.function.Predicate;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** {@code name:x,y} and {@code name:!x,y}, matching within words. */
@API(status = API.Status.STABLE)
public final class NameFilter implements Filter {
    @Override
    public @Nullable Predicate<Page> filter(String option, Site site) {
        String parts = Options.after("name:", option);
        return parts == null
                ? null
                : Options.anyOf(
                        parts,
                        (page, part) -> page.name().toLowerCase(Locale.ROOT).contains(part));
    }
}
