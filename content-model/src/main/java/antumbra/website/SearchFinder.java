package antumbra.website;

import antumbra.site.Page;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Gives a site that has no page at {@code search} one. */
@API(status = API.Status.STABLE)
public final class SearchFinder implements ContentFinder {
    private static final Pattern SEARCH = Pattern.compile("(.*/)search/?", Pattern.CASE_INSENSITIVE);

    @Override
    public @Nullable Found find(PageRequest request) {
        Matcher path = SEARCH.matcher(request.path());
        Page top = path.matches() ? request.site().find(path.group(1)) : null;
        return top == null
                        || (top.level() > 1
                                && request.site().schema().domains(top.id()).isEmpty())
                ? null
                : new Found.Show(top, 200, "search");
    }
}
