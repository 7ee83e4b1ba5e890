package antumbra.delivery.templates;

import antumbra.delivery.http.SiteRequest;
import antumbra.delivery.links.Links;
import antumbra.model.Urls;
import antumbra.templates.Arguments;
import antumbra.templates.TemplateObject;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The request, for templates: only what the cache's key holds. */
final class RequestObject implements TemplateObject {
    private static final int MAX_PAGE_SIZE = 1000;

    private final SiteRequest request;
    private final boolean preview;
    private int shownPage = 1;

    RequestObject(SiteRequest request, boolean preview) {
        this.request = request;
        this.preview = preview;
    }

    @Override
    public @Nullable Object get(String name, Arguments arguments) {
        return switch (name) {
            case "path" -> request.path();
            case "parameter" -> request.parameters().first(arguments.text(0));
            case "preview" -> preview;
            case "paged" -> {
                List<?> all = arguments.value(0) instanceof List<?> list ? list : List.of();
                int size = size(arguments.number(1));
                int skip = Math.min(skip(size), all.size());
                yield paged(all.subList(skip, Math.min(skip + size, all.size())), all.size(), size);
            }
            default -> null;
        };
    }

    static int size(int asked) {
        return Math.max(1, Math.min(asked, MAX_PAGE_SIZE));
    }

    int skip(int size) {
        return (number() - 1) * size;
    }

    /** The part of a list that {@code ?page=} asks for. */
    Map<String, Object> paged(List<?> items, long total, int size) {
        int count = (int) ((total + size - 1) / size);
        shownPage = items.isEmpty() ? shownPage : number();
        Map<String, Object> paged =
                new HashMap<>(Map.of("items", items, "total", (int) total, "number", number(), "pages", count));
        if (number() > 1) {
            paged.put("previous", urlOfPage(Math.min(number() - 1, count)));
        }
        if (number() < count) {
            paged.put("next", urlOfPage(number() + 1));
        }
        return paged;
    }

    int shownPage() {
        return shownPage;
    }

    private int number() {
        String text = request.parameters().first("page");
        return text != null && text.matches("[1-9]\\d{0,5}") ? Integer.parseInt(text) : 1;
    }

    /** With one slash first: two would begin another host's address. */
    private String urlOfPage(int number) {
        String[] parts = request.uri().split("\\?", 2);
        String query = Stream.concat(
                        Stream.of(parts.length > 1 ? parts[1].split("&") : new String[0])
                                .filter(pair -> !pair.matches("(?i)(?:page=.*)?")),
                        number > 1 ? Stream.of("page=" + number) : Stream.empty())
                .collect(Collectors.joining("&"));
        return Urls.withSuffix(Links.escaped(request.path().replaceFirst("^/*", "/")), query);
    }
}
