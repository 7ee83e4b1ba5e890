package antumbra.feeds;

import antumbra.model.Rejection;
import antumbra.site.Page;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Looks on the document that the nearest page picks in its {@value #PROPERTY}. */
@API(status = API.Status.STABLE)
public final class SettingsNodeLookup implements SettingsLookup {
    public static final String PROPERTY = "siteSettings";

    @Override
    public @Nullable Setting find(String feed, Setting.Part part, FeedContext context) {
        Page top = upToTheTop(context).reduce((page, parent) -> parent).orElseThrow();
        UUID id = context.site().picked(top, PROPERTY);
        Page node = id == null ? null : context.site().find(id.toString());
        if (node != null) {
            return Setting.of(context.settings(node, part.alias(feed)), "settingsNode", node);
        }
        String reason = id == null
                ? "is missing: neither " + Rejection.quote(top.name()) + " nor a page on the way to it picks one in "
                        + PROPERTY
                : context.exists(id)
                        ? "is not published in " + context.page().culture() + ", or is protected"
                        : "is missing: it was deleted, or is in the trash";
        throw new FeedFailure("No page sets " + part.alias(feed) + ", and the site's settings node " + reason + ".");
    }

    /** The page and its ancestors, as far as the first that picks a settings node. */
    static Stream<Page> upToTheTop(FeedContext context) {
        List<Page> pages = new ArrayList<>();
        for (Page page = context.page();
                page != null;
                page = context.site().picked(page, PROPERTY) == null
                        ? context.site().parent(page)
                        : null) {
            pages.add(page);
        }
        return pages.stream();
    }
}
