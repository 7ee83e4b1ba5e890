package antumbra.delivery.api;

import static java.util.Objects.requireNonNullElse;

import antumbra.delivery.http.Answer;
import antumbra.delivery.http.Endpoint;
import antumbra.delivery.http.QueryParameters;
import antumbra.delivery.http.Question;
import antumbra.delivery.query.ContentQueries;
import antumbra.delivery.query.UnknownOption;
import antumbra.delivery.site.Addresses;
import antumbra.delivery.site.Page;
import antumbra.delivery.site.Site;
import antumbra.editors.PropertyEditors;
import antumbra.model.Ids;
import antumbra.model.Json;
import antumbra.model.Rejection;
import antumbra.store.Slice;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import jakarta.inject.Singleton;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The routes beneath {@code /umbraco/delivery/api/v2/content}. */
@Singleton
final class ContentEndpoint implements Endpoint {
    private static final String PREFIX = "/umbraco/delivery/api/v2/content";
    private static final Pattern ROUTE =
            Pattern.compile("/*|/(items)/*|/(item)(/.*)?", Pattern.CASE_INSENSITIVE | Pattern.DOTALL);

    private final ContentQueries queries;
    private final PropertyEditors editors;

    ContentEndpoint(ContentQueries queries, PropertyEditors editors) {
        this.queries = queries;
        this.editors = editors;
    }

    @Override
    public String prefix() {
        return PREFIX;
    }

    @Override
    public Answer answer(Question question, Site site) {
        Matcher route = ROUTE.matcher(question.path().substring(PREFIX.length()));
        if (!route.matches()) {
            return Answer.problem(404, "There is no such route.");
        }
        Addresses addresses;
        try {
            addresses = question.addresses(site);
        } catch (Rejection unknownStartItem) {
            return Answer.json(404, TextNode.valueOf(unknownStartItem.getMessage()));
        }
        ContentJson json = new ContentJson(site, editors);
        if (route.group(1) != null) {
            return items(question.parameters(), site, addresses, json);
        }
        return route.group(2) != null
                ? item(requireNonNullElse(route.group(3), "/"), site, addresses, json)
                : query(question.parameters(), site, addresses, json);
    }

    private static Answer item(String idOrPath, Site site, Addresses addresses, ContentJson json) {
        // As in Umbraco, a last segment with a dot is taken for a file.
        Page page = idOrPath.matches("(?s).*\\.[^/]*/*") ? null : addresses.find(idOrPath);
        if (page == null) {
            return Answer.problem(404, "No page is published there.");
        }
        return site.isProtected(page) ? protectedPage() : Answer.json(json.content(page));
    }

    private static Answer items(QueryParameters query, Site site, Addresses addresses, ContentJson json) {
        Set<UUID> ids = new LinkedHashSet<>();
        for (String text : query.all("id")) {
            UUID id = Ids.parse(text.strip());
            if (id == null) {
                throw Rejection.invalid("id", "expected an id, but got " + Rejection.quote(text) + ".");
            }
            ids.add(id);
        }
        ArrayNode items = Json.array();
        for (UUID id : ids) {
            Page page = site.pageEvenIfProtected(id, addresses.culture());
            if (page != null && site.isProtected(page)) {
                return protectedPage();
            }
            if (page != null) {
                items.add(json.content(page));
            }
        }
        return Answer.json(items);
    }

    private Answer query(QueryParameters query, Site site, Addresses addresses, ContentJson json) {
        try {
            Slice<Page> pages = queries.run(query, site, addresses);
            ObjectNode result = Json.object().put("total", pages.total());
            ArrayNode items = result.putArray("items");
            pages.items().forEach(page -> items.add(json.content(page)));
            return Answer.json(result);
        } catch (UnknownOption unknown) {
            return Answer.problem(400, "Error", unknown.title(), String.valueOf(unknown.getMessage()));
        }
    }

    private static Answer protectedPage() {
        return Answer.problem(401, "The page is protected.");
    }
}
