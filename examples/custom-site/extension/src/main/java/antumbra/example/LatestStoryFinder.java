package antumbra.example;

import antumbra.site.Page;
import antumbra.website.ContentFinder;
import antumbra.website.Found;
import antumbra.website.PageRequest;
import java.util.Comparator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Gives every section the address {@code latest}, which leads to its newest page. */
public final class LatestStoryFinder implements ContentFinder {
    private static final Pattern LATEST = Pattern.compile("(.*)/latest/?", Pattern.CASE_INSENSITIVE);

    @Override
    public @Nullable Found find(PageRequest request) {
        Matcher path = LATEST.matcher(request.path());
        Page section = path.matches() ? request.site().find(path.group(1)) : null;
        if (section == null) {
            return null;
        }
        return request.site().children(section).stream()
                .max(Comparator.comparing(page -> page.outline().createDate()))
                .map(page -> new Found.Redirect(page, false))
                .orElse(null);
    }
}
