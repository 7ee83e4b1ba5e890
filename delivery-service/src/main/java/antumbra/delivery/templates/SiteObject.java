package antumbra.delivery.templates;

import antumbra.content.DictionaryItem;
import antumbra.delivery.index.DamagedIndex;
import antumbra.delivery.search.PageSearch;
import antumbra.model.Ids;
import antumbra.model.Rejection;
import antumbra.site.Page;
import antumbra.store.Slice;
import antumbra.templates.Arguments;
import antumbra.templates.Markup;
import antumbra.templates.TemplateObject;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The site around a page, for templates. */
final class SiteObject implements TemplateObject {
    private static final int HITS = 10;

    private final TemplateContext context;
    private final @Nullable PageObject current;
    private final @Nullable PageObject root;
    private @Nullable Map<String, DictionaryItem> dictionary;

    SiteObject(TemplateContext context, @Nullable PageObject current, @Nullable PageObject root) {
        this.context = context;
        this.current = current;
        this.root = root;
    }

    @Override
    public @Nullable Object get(String name, Arguments arguments) {
        return switch (name) {
            case "root" -> root;
            case "culture" -> context.culture;
            case "direction" -> context.culture.matches("(?:ar|he|fa|ur|ps|yi|dv)(?:-.*)?") ? "rtl" : "ltr";
            case "languages" -> languages();
            case "text" -> wording(arguments.text(0));
            case "find" -> find(arguments.text(0));
            case "search" ->
                search(arguments.text(0), RequestObject.size(arguments.count() > 1 ? arguments.number(1) : HITS));
            case "searchUrl" -> root == null ? null : root.url().replaceFirst("/?(?:[?#].*)?$", "/search/");
            default -> null;
        };
    }

    /** Each leads to this page in that language, or else to the site's top. */
    private List<Map<String, Object>> languages() {
        Map<String, Page> targets = new TreeMap<>();
        Stream.of(root, current)
                .filter(Objects::nonNull)
                .forEach(page ->
                        context.links.translations(page.page).forEach(other -> targets.put(other.culture(), other)));
        return targets.values().stream()
                .map(page -> Map.<String, Object>of(
                        "culture",
                        page.culture(),
                        "name",
                        ownName(page.culture()),
                        "url",
                        context.links.url(page),
                        "current",
                        page.culture().equals(context.culture)))
                .toList();
    }

    /** With the country only where the site has the language twice. */
    private String ownName(String culture) {
        Locale locale = Locale.forLanguageTag(culture);
        long alike = context.site.schema().languages().stream()
                .filter(other ->
                        Locale.forLanguageTag(other.culture()).getLanguage().equals(locale.getLanguage()))
                .count();
        return alike > 1 ? locale.getDisplayName(locale) : locale.getDisplayLanguage(locale);
    }

    private @Nullable String wording(String key) {
        if (dictionary == null) {
            dictionary = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
            for (DictionaryItem item : context.site.dictionary()) {
                dictionary.put(item.key(), item);
            }
        }
        DictionaryItem item = dictionary.get(key);
        return item == null ? null : item.text(context.site.schema(), context.culture);
    }

    private @Nullable PageObject find(String idOrPath) {
        Page page = context.visible.find(idOrPath);
        return context.page(page == null ? Ids.parse(idOrPath) : page.id(), context.culture);
    }

    private Map<String, Object> search(String text, int size) {
        try {
            Slice<PageSearch.Hit> hits = new PageSearch(
                            context.site.published(), context.services.editors, context.culture)
                    .find(
                            text,
                            page -> root == null || context.site.liesIn(page.id(), root.page.id()),
                            context.request.skip(size),
                            size);
            return context.request.paged(
                    hits.items().stream()
                            .map(hit -> Map.of(
                                    "page", new PageObject(context, hit.page()), "highlight", (Markup) hit::highlight))
                            .toList(),
                    hits.total(),
                    size);
        } catch (Rejection tooLong) {
            return Map.of(
                    "items",
                    List.of(),
                    "total",
                    0,
                    "problem",
                    tooLong.getMessage().replaceFirst("^q: ", ""));
        } catch (IOException unreadable) {
            throw new DamagedIndex("cannot search the index", unreadable);
        }
    }
}
