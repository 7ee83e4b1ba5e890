package antumbra.delivery.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import antumbra.delivery.http.Answer;
import antumbra.delivery.http.Endpoint;
import antumbra.delivery.http.QueryParameters;
import antumbra.delivery.http.Question;
import antumbra.delivery.query.ContentQueries;
import antumbra.delivery.query.UnknownOption;
import antumbra.delivery.scene.Scenes;
import antumbra.delivery.site.SiteView;
import antumbra.delivery.site.Visit;
import antumbra.editors.PropertyEditors;
import antumbra.feeds.FeedScope;
import antumbra.model.Json;
import antumbra.model.Rejection;
import antumbra.site.Page;
import antumbra.store.Slice;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import io.vertx.core.buffer.Buffer;
import jakarta.inject.Singleton;
import java.net.URLEncoder;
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

    private final ContentQueries queries;
    private final PropertyEditors editors;
    private final Renderers renderers;

    private final Scenes scenes;

    ContentEndpoint(ContentQueries queries, PropertyEditors editors, Renderers renderers, Scenes scenes) {
        this.scenes = scenes;
        this.queries = queries;
        this.editors = editors;
        this.renderers = renderers;
    }

    @Override
    public String prefix() {
        return PREFIX;
    }

    @Override
    public Answer answer(Question question, SiteView site) {
        Matcher route = ROUTE.matcher(question.path().substring(PREFIX.length()));
        if (!route.matches()) {
            return Answer.problem(404, "There is no such route.");
        }
        Visit visit;
        try {
            visit = new Visit(site, question.addresses(site), editors);
        } catch (Rejection unknownStartItem) {
            return Answer.json(404, TextNode.valueOf(unknownStartItem.getMessage()));
        }
        QueryParameters query = question.parameters();
        ContentJson json = renderers.of(site);
        Function<Page, JsonNode> plain = json.renderer(query, route.group(2) == null);
        // A site's own property editor may use a feed.
        Function<Page, JsonNode> render =
                page -> new FeedScope(() -> scenes.place(question, visit, page)).run(() -> plain.apply(page));
        if (route.group(1) != null) {
            return items(query, visit, render);
        }
        return route.group(2) != null
                ? item(requireNonNullElse(route.group(3), "/"), visit, json, render)
                : query(query, visit, render);
    }

    private static Answer item(String idOrPath, Visit visit, ContentJson json, Function<Page, JsonNode> render) {
        // As in Umbraco, a last segment with a dot is taken for a file.
        int dot = idOrPath.lastIndexOf('.');
        if (dot >= 0
                && LAST_SEGMENT.matcher(idOrPath).region(dot, idOrPath.length()).matches()) {
            return notFound();
        }
        Page page = visit.addresses().find(idOrPath);
        if (page == null) {
            Page moved = visit.addresses().findMoved(idOrPath);
            return moved != null && visit.view().serves(moved) ? redirect(json.route(moved)) : notFound();
        }
        if (!visit.view().serves(page)) {
            return notFound();
        }
        return visit.view().isProtected(page) ? protectedPage() : Answer.json(render.apply(page));
    }

    /** The location is a site path, not an API address: the front end redirects its own visitor there. */
    private static Answer redirect(JsonNode route) {
        return new Answer(301, "application/json", Map.of(), Buffer.buffer())
                .with("Location", escaped(route.get("path").asText()))
                .with(
                        "Location-Start-Item-Path",
                        escaped(route.at("/startItem/path").asText()))
                .with("Location-Start-Item-Id", route.at("/startItem/id").asText());
    }

    private static String escaped(String path) {
        return URLEncoder.encode(path, UTF_8).replace("%2F", "/").replace("+", "%20");
    }

    private static Answer items(QueryParameters query, Visit visit, Function<Page, JsonNode> render) {

        SiteView site = visit.view();
        List<Page> pages = query.ids().stream()
                .map(id -> site.pageEvenIfProtected(id, visit.addresses().culture()))
                .filter(page -> page != null && site.serves(page))
                .toList();
        return pages.stream().anyMatch(site::isProtected)
                ? protectedPage()
                : Answer.json(Json.array().addAll(pages.stream().map(render).toList()));
    }

    private Answer query(QueryParameters query, Visit visit, Function<Page, JsonNode> render) {
        try {
            Slice<Page> pages = queries.run(query, visit);
            ObjectNode result = Json.object().put("total", pages.total());
            result.putArray("items").addAll(pages.items().stream().map(render).toList());
            return Answer.json(result);
        } catch (UnknownOption unknown) {
            return unknown.answer();
        }
    }

    private static Answer notFound() {
        return Answer.problem(404, "No page is published there.");
    }

    private static Answer protectedPage() {
        return Answer.problem(401, "The page is protected.");
    }
}
