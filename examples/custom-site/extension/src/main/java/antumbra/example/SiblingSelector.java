package antumbra.example;

import antumbra.site.Page;
import antumbra.site.Selector;
import antumbra.site.Site;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Adds {@code fetch=siblings:X} to the Delivery API. */
public final class SiblingSelector implements Selector {
    private static final String PREFIX = "siblings:";

    @Override
    public @Nullable Selection select(String option, Site site) {
        if (!option.startsWith(PREFIX)) {
            return null;
        }
        Page page = site.find(option.substring(PREFIX.length()));
        Page parent = page == null ? null : site.parent(page);
        List<Page> siblings = parent == null ? List.of() : site.children(parent);
        return visitor ->
                siblings.stream().filter(sibling -> !sibling.equals(page)).forEach(visitor);
    }
}
