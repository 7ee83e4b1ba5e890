package antumbra.delivery.query;

import antumbra.delivery.site.Page;
import antumbra.delivery.site.Site;
import jakarta.inject.Singleton;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** {@code contentType:a,b} and {@code contentType:!a,b}. */
@Singleton
public final class ContentTypeFilter implements Filter {
    @Override
    public @Nullable Predicate<Page> filter(String option, Site site) {
        String aliases = Options.after("contentType:", option);
        return aliases == null
                ? null
                : Options.anyOf(aliases, (page, alias) -> page.type().alias().equalsIgnoreCase(alias));
    }
}
