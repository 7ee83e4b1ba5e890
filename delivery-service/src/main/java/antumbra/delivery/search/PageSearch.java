package antumbra.delivery.search;

import static java.util.Objects.requireNonNull;

import antumbra.delivery.index.SearchFields;
import antumbra.delivery.index.SearchText;
import antumbra.delivery.site.SiteView;
import antumbra.editors.PropertyEditors;
import antumbra.model.Rejection;
import antumbra.site.Page;
import antumbra.store.Slice;
import antumbra.store.replication.DocumentItem;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.BooleanQuery;

/** One search among the pages of one language. */
public final class PageSearch {
    /** @param highlight HTML */
    public record Hit(Page page, String highlight) {}

    private static final int MAX_TAKE = 1000;
    /** Hits after this much of their pages has been read get an empty highlight. */
    private static final int MAX_BYTES_READ = 64 << 20;

    private final SiteView site;
    private final PropertyEditors editors;
    private final String culture;

    /** @param site without preview, since only published text is indexed */
    public PageSearch(SiteView site, PropertyEditors editors, String culture) {
        this.site = site;
        this.editors = editors;
        this.culture = culture;
    }

    /** @param wanted asked only about pages that are visible and served */
    public Slice<Hit> find(String text, Predicate<Page> wanted, int skip, int take) throws IOException {
        SearchQuery typed = new SearchQuery(text);
        List<SearchFields> kinds = site.schema().culture(culture) == null
                ? List.of(SearchFields.invariant(site.schema()))
                : List.of(SearchFields.invariant(site.schema()), SearchFields.variant(culture));
        for (SearchQuery.Looseness looseness : SearchQuery.Looseness.values()) {
            BooleanQuery.Builder anyKind = new BooleanQuery.Builder();
            Map<String, BooleanQuery> byField = new HashMap<>();
            for (SearchFields fields : kinds) {
                BooleanQuery query = typed.in(fields, looseness);
                anyKind.add(query, BooleanClause.Occur.SHOULD);
                byField.put(fields.text(), query);
            }
            Slice<Hits.Hit> hits = Hits.of(site, culture, anyKind.build(), wanted, skip, take);
            if (hits.items().size() > MAX_TAKE) {
                throw Rejection.invalid(
                        "take", "an answer can hold at most " + MAX_TAKE + " hits; page through them with skip.");
            }
            if (hits.total() > 0) {
                return new Slice<>(hits.total(), highlighted(hits.items(), byField));
            }
        }
        return new Slice<>(0, List.of());
    }

    private List<Hit> highlighted(List<Hits.Hit> hits, Map<String, BooleanQuery> byField) throws IOException {
        Map<String, Highlights> highlights = new HashMap<>();
        List<Hit> result = new ArrayList<>();
        long read = 0;
        for (Hits.Hit hit : hits) {
            Page page = hit.page();
            SiteView.Values values = read < MAX_BYTES_READ ? site.values(page) : SiteView.Values.NONE;
            read += values.storedBytes();
            String text = new SearchText(new DocumentItem(page.outline(), null, values.all()), site.schema(), editors)
                    .in(page.type(), page.culture());
            Highlights marker = highlights.computeIfAbsent(
                    SearchFields.of(page.type(), page.culture(), site.schema()).text(),
                    field -> new Highlights(field, requireNonNull(byField.get(field))));
            result.add(new Hit(page, marker.of(text)));
        }
        return result;
    }
}
