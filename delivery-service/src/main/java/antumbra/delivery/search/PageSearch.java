package antumbra.delivery.search;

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
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Predicate;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.Query;
import org.jspecify.annotations.Nullable;

/** One search among the pages of one language. */
public final class PageSearch {
    /** @param highlight HTML */
    public record Hit(Page page, String highlight) {}

    private static final int MAX_TAKE = 1000;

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
        Function<UUID, @Nullable Page> visible = id -> {
            Page page = site.page(id, culture);
            return page != null && site.serves(page) && wanted.test(page) ? page : null;
        };
        for (SearchQuery.Looseness looseness : SearchQuery.Looseness.values()) {
            BooleanQuery.Builder anyKind = new BooleanQuery.Builder()
                    .add(typed.in(SearchFields.invariant(site.schema()), looseness), BooleanClause.Occur.SHOULD);
            if (site.schema().culture(culture) != null) {
                anyKind.add(typed.in(SearchFields.variant(culture), looseness), BooleanClause.Occur.SHOULD);
            }
            Query query = anyKind.build();
            Slice<Hits.Hit> hits = Hits.of(site.searcher(), query, visible, skip, take);
            if (hits.items().size() > MAX_TAKE) {
                throw Rejection.invalid(
                        "take", "an answer can hold at most " + MAX_TAKE + " hits; page through them with skip.");
            }
            if (hits.total() > 0) {
                return new Slice<>(hits.total(), highlighted(hits.items(), query));
            }
        }
        return new Slice<>(0, List.of());
    }

    private List<Hit> highlighted(List<Hits.Hit> hits, Query query) throws IOException {
        Highlights highlights = new Highlights();
        List<Hit> result = new ArrayList<>();
        for (Hits.Hit hit : hits) {
            Page page = hit.page();
            String text = new SearchText(
                            new DocumentItem(
                                    page.outline(), null, site.values(page).all()),
                            site.schema(),
                            editors)
                    .in(page.type(), page.culture());
            result.add(new Hit(
                    page,
                    highlights.of(
                            query,
                            SearchFields.of(page.type(), page.culture(), site.schema())
                                    .text(),
                            text)));
        }
        return result;
    }
}
