package antumbra.site;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** {@code children:X}, {@code descendants:X} and {@code ancestors:X}, where X is an id or a path. */
public final class TreeSelector implements Selector {
    @Override
    public @Nullable Selection select(String option, Site site) {
        int colon = option.indexOf(':');
        BiConsumer<Page, Consumer<Page>> axis =
                switch (option.substring(0, Math.max(0, colon)).toLowerCase(Locale.ROOT)) {
                    case "children" -> (page, visitor) -> site.children(page).forEach(visitor);
                    case "descendants" -> site::descendants;
                    case "ancestors" -> (page, visitor) -> ancestors(site, page).forEach(visitor);
                    default -> null;
                };
        if (axis == null) {
            return null;
        }
        Page origin = site.find(option.substring(colon + 1));
        return origin == null ? visitor -> {} : visitor -> axis.accept(origin, visitor);
    }

    private static Deque<Page> ancestors(Site site, Page page) {
        Deque<Page> ancestors = new ArrayDeque<>();
        for (Page above = site.parent(page); above != null; above = site.parent(above)) {
            ancestors.addFirst(above);
        }
        return ancestors;
    }
}
