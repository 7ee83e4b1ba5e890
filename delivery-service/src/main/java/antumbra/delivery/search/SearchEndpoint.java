package antumbra.delivery.search;

import static java.util.Objects.requireNonNullElse;

import antumbra.content.Outline;
import antumbra.delivery.api.ContentJson;
import antumbra.delivery.api.Renderers;
import antumbra.delivery.http.Answer;
import antumbra.delivery.http.Endpoint;
import antumbra.delivery.http.QueryParameters;
import antumbra.delivery.http.Question;
import antumbra.delivery.index.SearchFields;
import antumbra.delivery.index.SearchText;
import antumbra.delivery.site.Addresses;
import antumbra.delivery.site.SiteView;
import antumbra.editors.PropertyEditors;
import antumbra.model.Json;
import antumbra.model.Rejection;
import antumbra.site.Page;
import antumbra.store.Slice;
import antumbra.store.replication.DocumentItem;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.function.Function;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.MatchNoDocsQuery;
import org.apache.lucene.search.Query;
import org.jspecify.annotations.Nullable;

/** {@code GET /api/v1/search}. */
@Singleton
final class SearchEndpoint implements Endpoint {
    private static final String PREFIX = "/api/v1/search";
    private static final int MAX_TAKE = 1000;

    private final PropertyEditors editors;

    private final Renderers renderers;

    SearchEndpoint(PropertyEditors editors, Renderers renderers) {
        this.renderers = renderers;
        this.editors = editors;
    }

    @Override
    public String prefix() {
        return PREFIX;
    }

    @Override
    public Answer answer(Question question, SiteView asked) throws IOException {
        if (!question.path().substring(PREFIX.length()).matches("/*")) {
            return Answer.problem(404, "There is no such route.");
        }
        // Only published text is indexed, so search has no preview.
        SiteView site = asked.published();
        QueryParameters parameters = question.parameters();
        Addresses addresses = question.addresses(site);
        SearchQuery typed = new SearchQuery(requireNonNullElse(parameters.first("q"), ""));
        Function<UUID, @Nullable Page> visible = scope(parameters, site, addresses);
        for (SearchQuery.Looseness looseness : SearchQuery.Looseness.values()) {
            BooleanQuery.Builder anyKind = new BooleanQuery.Builder()
                    .add(typed.in(SearchFields.invariant(site.schema()), looseness), BooleanClause.Occur.SHOULD);
            if (site.schema().culture(addresses.culture()) != null) {
                anyKind.add(typed.in(SearchFields.variant(addresses.culture()), looseness), BooleanClause.Occur.SHOULD);
            }
            Query query = anyKind.build();
            Slice<Hits.Hit> hits = Hits.of(site.searcher(), query, visible, parameters.skip(), parameters.take());
            if (hits.items().size() > MAX_TAKE) {
                throw Rejection.invalid(
                        "take", "an answer can hold at most " + MAX_TAKE + " hits; page through them with skip.");
            }
            if (hits.total() > 0) {
                return Answer.json(result(hits, query, site));
            }
        }
        return Answer.json(result(new Slice<>(0, List.of()), new MatchNoDocsQuery(), site));
    }

    /** The visible pages of the types asked for, in the branch asked for or else beneath the start item. */
    private static Function<UUID, @Nullable Page> scope(
            QueryParameters parameters, SiteView site, Addresses addresses) {
        Set<String> types = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        parameters.all("type").forEach(list -> types.addAll(List.of(list.strip().split("\\s*,\\s*"))));
        String branch = parameters.first("branch");
        Page top = branch == null ? null : addresses.find(branch);
        UUID within = branch == null ? addresses.startItem() : top == null ? Outline.NO_PARENT : top.id();
        String culture = addresses.culture();
        return id -> {
            Page page = site.page(id, culture);
            boolean wanted = page != null
                    && site.serves(page)
                    && (types.isEmpty() || types.contains(page.type().alias()));
            return wanted && (within == null || site.liesIn(id, within)) ? page : null;
        };
    }

    private ObjectNode result(Slice<Hits.Hit> hits, Query query, SiteView site) throws IOException {
        ObjectNode result = Json.object().put("total", hits.total());
        ArrayNode items = result.putArray("items");
        ContentJson json = renderers.of(site);
        Highlights highlights = new Highlights();
        for (Hits.Hit hit : hits.items()) {
            Page page = hit.page();
            String text = new SearchText(
                            new DocumentItem(
                                    page.outline(), null, site.values(page).all()),
                            site.schema(),
                            editors)
                    .in(page.type(), page.culture());
            ObjectNode item = items.addObject()
                    .put("id", page.id().toString())
                    .put("name", page.name())
                    .put("contentType", page.type().alias());
            item.set("route", json.route(page));
            item.put(
                    "highlight",
                    highlights.of(
                            query,
                            SearchFields.of(page.type(), page.culture(), site.schema())
                                    .text(),
                            text));
        }
        return result;
    }
}
