package antumbra.delivery.search;

import static java.util.Objects.requireNonNullElse;

import antumbra.content.Outline;
import antumbra.delivery.http.Answer;
import antumbra.delivery.http.Endpoint;
import antumbra.delivery.http.QueryParameters;
import antumbra.delivery.http.SiteRequest;
import antumbra.delivery.site.Addresses;
import antumbra.delivery.site.SiteView;
import antumbra.delivery.site.ViewAsSource;
import antumbra.editors.PropertyEditors;
import antumbra.json.ContentJson;
import antumbra.json.DeliveryFormat;
import antumbra.model.Json;
import antumbra.model.ProblemCode;
import antumbra.site.Page;
import antumbra.store.Slice;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.function.Predicate;

/** {@code GET /api/v1/search}. */
@Singleton
final class SearchEndpoint implements Endpoint {
    private static final String PREFIX = "/api/v1/search";

    private final PropertyEditors editors;

    private final DeliveryFormat format;

    SearchEndpoint(PropertyEditors editors, DeliveryFormat format) {
        this.format = format;
        this.editors = editors;
    }

    @Override
    public String prefix() {
        return PREFIX;
    }

    @Override
    public Answer answer(SiteRequest request, SiteView asked) throws IOException {
        if (!request.path().substring(PREFIX.length()).replace("/", "").isEmpty()) {
            return Answer.problem(ProblemCode.NO_SUCH_ROUTE, "There is no such route.");
        }
        // Only published text is indexed, so search has no preview.
        SiteView site = asked.published();
        QueryParameters parameters = request.parameters();
        Addresses addresses = request.addresses(site);
        Slice<PageSearch.Hit> hits = new PageSearch(site, editors, addresses.culture())
                .find(
                        requireNonNullElse(parameters.first("q"), ""),
                        scope(parameters, site, addresses),
                        parameters.skip(),
                        parameters.take());
        return Answer.json(result(hits, site));
    }

    /** The pages of the types asked for, in the branch asked for or else beneath the start item. */
    private static Predicate<Page> scope(QueryParameters parameters, SiteView site, Addresses addresses) {
        Set<String> types = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        parameters.all("type").forEach(list -> types.addAll(List.of(list.strip().split("\\s*,\\s*"))));
        String branch = parameters.first("branch");
        Page top = branch == null ? null : addresses.find(branch);
        UUID within = branch == null ? addresses.startItem() : top == null ? Outline.NO_PARENT : top.id();
        return page -> (types.isEmpty() || types.contains(page.type().alias()))
                && (within == null || site.liesIn(page.id(), within));
    }

    private ObjectNode result(Slice<PageSearch.Hit> hits, SiteView site) {
        ObjectNode result = Json.object().put("total", hits.total());
        ArrayNode items = result.putArray("items");
        ContentJson json = new ContentJson(new ViewAsSource(site), format);
        for (PageSearch.Hit hit : hits.items()) {
            Page page = hit.page();
            ObjectNode item = items.addObject()
                    .put("id", page.id().toString())
                    .put("name", page.name())
                    .put("contentType", page.type().alias());
            item.set("route", json.route(page));
            item.put("highlight", hit.highlight());
        }
        return result;
    }
}
