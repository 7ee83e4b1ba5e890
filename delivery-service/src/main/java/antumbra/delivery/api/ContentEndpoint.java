package antumbra.delivery.api;

import static java.util.Objects.requireNonNullElse;
import static java.util.Objects.requireNonNullElseGet;

import antumbra.delivery.http.Answer;
import antumbra.delivery.http.Endpoint;
import antumbra.delivery.http.QueryParameters;
import antumbra.delivery.http.SiteRequest;
import antumbra.delivery.links.Links;
import antumbra.delivery.query.ContentQueries;
import antumbra.delivery.query.UnknownOption;
import antumbra.delivery.site.ItemFaults;
import antumbra.delivery.site.SiteView;
import antumbra.delivery.site.ViewAsSource;
import antumbra.delivery.site.VisibleSite;
import antumbra.delivery.templates.TemplateContexts;
import antumbra.editors.PropertyEditors;
import antumbra.feeds.FeedScope;
import antumbra.json.ContentJson;
import antumbra.json.DeliveryFormat;
import antumbra.json.PropertySpec;
import antumbra.model.Json;
import antumbra.model.ProblemCode;
import antumbra.model.Rejection;
import antumbra.site.Page;
import antumbra.store.Slice;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import io.vertx.core.buffer.Buffer;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The routes beneath {@code /umbraco/delivery/api/v2/content}. */
@Singleton
final class ContentEndpoint implements Endpoint {
    private static final String PREFIX = "/umbraco/delivery/api/v2/content";
    static final Pattern ROUTE =
            Pattern.compile("/*|/(items)/*|/(item)(/.*)?", Pattern.CASE_INSENSITIVE | Pattern.DOTALL);

    private static final Pattern LAST_SEGMENT = Pattern.compile("[^/]*+/*+");

    private static final int MAX_UNWRITTEN = 20;

    private final ContentQueries queries;
    private final PropertyEditors editors;
    private final DeliveryFormat format;
    private final ItemFaults faults;

    private final TemplateContexts contexts;

    ContentEndpoint(
            ContentQueries queries,
            PropertyEditors editors,
            DeliveryFormat format,
            TemplateContexts contexts,
            ItemFaults faults) {
        this.faults = faults;
        this.contexts = contexts;
        this.queries = queries;
        this.editors = editors;
        this.format = format;
    }

    @Override
    public String prefix() {
        return PREFIX;
    }

    @Override
    public Answer answer(SiteRequest request, SiteView site) {
        Matcher route = ROUTE.matcher(request.path().substring(PREFIX.length()));
        if (!route.matches()) {
            return Answer.problem(ProblemCode.NO_SUCH_ROUTE, "There is no such route.");
        }
        VisibleSite visible;
        try {
            visible = new VisibleSite(site, request.addresses(site), editors);
        } catch (Rejection unknownStartItem) {
            return Answer.json(404, TextNode.valueOf(unknownStartItem.getMessage()));
        }
        QueryParameters query = request.parameters();
        ContentJson json = new ContentJson(new ViewAsSource(site), format);
        Function<Page, JsonNode> plain = renderer(json, site, query, route.group(2) == null);
        // A site's own property editor may use a feed.
        Function<Page, JsonNode> render =
                page -> new FeedScope(() -> contexts.place(request, visible, page)).run(() -> plain.apply(page));
        if (route.group(1) != null) {
            return items(query, visible, render);
        }
        return route.group(2) != null
                ? item(requireNonNullElse(route.group(3), "/"), visible, json, render)
                : query(query, visible, render);
    }

    /**
     * Renders pages as the query's {@code expand} and {@code fields} ask. Past the first few, each is written out at once,
     * to keep a long list small.
     *
     * @param listing whether a page whose values fail is given without them
     */
    private Function<Page, JsonNode> renderer(ContentJson json, SiteView site, QueryParameters query, boolean listing) {
        PropertySpec expand = PropertySpec.parse("expand", query.first("expand"));
        PropertySpec fields = PropertySpec.parse("fields", query.first("fields"));
        int[] rendered = {0};
        return page -> {
            ObjectNode values = listing
                    ? faults.orNull(site, page.id(), () -> json.properties(page, expand, fields))
                    : json.properties(page, expand, fields);
            JsonNode content = json.page(page, requireNonNullElseGet(values, Json::object));
            return ++rendered[0] <= MAX_UNWRITTEN ? content : ContentJson.written(content);
        };
    }

    private static Answer item(
            String idOrPath, VisibleSite visible, ContentJson json, Function<Page, JsonNode> render) {
        // As in Umbraco, a last segment with a dot is taken for a file.
        int dot = idOrPath.lastIndexOf('.');
        if (dot >= 0
                && LAST_SEGMENT.matcher(idOrPath).region(dot, idOrPath.length()).matches()) {
            return notFound();
        }
        Page page = visible.addresses().find(idOrPath);
        if (page == null) {
            Page moved = visible.addresses().findMoved(idOrPath);
            return moved != null && visible.view().serves(moved) ? redirect(json.route(moved)) : notFound();
        }
        if (!visible.view().serves(page)) {
            return notFound();
        }
        return visible.view().isProtected(page) ? protectedPage() : Answer.json(render.apply(page));
    }

    /** The location is a site path, not an API address: the front end redirects its own visitor there. */
    private static Answer redirect(JsonNode route) {
        return new Answer(301, "application/json", Map.of(), Buffer.buffer())
                .with("Location", Links.escaped(route.get("path").asText()))
                .with(
                        "Location-Start-Item-Path",
                        Links.escaped(route.at("/startItem/path").asText()))
                .with("Location-Start-Item-Id", route.at("/startItem/id").asText());
    }

    private static Answer items(QueryParameters query, VisibleSite visible, Function<Page, JsonNode> render) {

        SiteView site = visible.view();
        List<Page> pages = query.ids().stream()
                .map(id -> site.pageEvenIfProtected(id, visible.addresses().culture()))
                .filter(page -> page != null && site.serves(page))
                .toList();
        return pages.stream().anyMatch(site::isProtected)
                ? protectedPage()
                : Answer.json(Json.array().addAll(pages.stream().map(render).toList()));
    }

    private Answer query(QueryParameters query, VisibleSite visible, Function<Page, JsonNode> render) {
        try {
            Slice<Page> pages = queries.run(query, visible);
            ObjectNode result = Json.object().put("total", pages.total());
            result.putArray("items").addAll(pages.items().stream().map(render).toList());
            return Answer.json(result);
        } catch (UnknownOption unknown) {
            return unknown.answer();
        }
    }

    private static Answer notFound() {
        return Answer.problem(ProblemCode.NOT_FOUND, "No page is published there.");
    }

    private static Answer protectedPage() {
        return Answer.problem(ProblemCode.PAGE_PROTECTED, "The page is protected.");
    }
}
