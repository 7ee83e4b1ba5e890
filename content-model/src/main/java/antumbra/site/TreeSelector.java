package antumbra.site;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import java.util.function.Function;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** {@code children:X}, {@code descendants:X} and {@code ancestors:X}, where X is an id or a path. */
@API(status = API.Status.STABLE)
public final class TreeSelector implements Selector {
    @Override
    public @Nullable Selection select(String option, Site site) {
        int colon = option.indexOf(':');
        Function<Page, Selection> axis =
                switch (option.substring(0, Math.max(0, colon)).toLowerCase(Locale.ROOT)) {
                    case "children" -> page -> new Branch(site, page, false);
                    case "descendants" -> page -> new Branch(site, page, true);
                    case "ancestors" -> page -> ancestors(site, page)::forEach;
                    default -> null;
                };
        if (axis == null) {
            return null;
        }
        Page origin = site.find(option.substring(colon + 1));
        return origin == null ? visitor -> {} : axis.apply(origin);
    }

    private static Deque<Page> ancestors(Site site, Page page) {
        Deque<Page> ancestors = new ArrayDeque<>();
        for (Page above = site.parent(page); above != null; above = site.parent(above)) {
            ancestors.addFirst(above);
        }
        return ancestors;
    }
}
