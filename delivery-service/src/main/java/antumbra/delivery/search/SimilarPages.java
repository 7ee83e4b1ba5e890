package antumbra.delivery.search;

import antumbra.delivery.index.Analyzers;
import antumbra.delivery.index.DamagedIndex;
import antumbra.delivery.index.SearchFields;
import antumbra.delivery.index.SearchText;
import antumbra.delivery.site.SiteView;
import antumbra.editors.PropertyEditors;
import antumbra.site.Page;
import antumbra.store.replication.DocumentItem;
import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.function.Predicate;
import org.apache.lucene.queries.mlt.MoreLikeThis;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;

/**
 * Finds the pages that share a page's rarer words.
 *
 * @param site its hits are published pages, since only their text is indexed
 */
public record SimilarPages(SiteView site, PropertyEditors editors) {
    private static final int MAX_TEXT = 20_000;
    private static final int COMMON_FROM = 100;

    /** The most alike first; never the page itself. */
    public List<Page> to(Page page, Predicate<Page> wanted, int count) {
        String text = page.name() + "\n"
                + new SearchText(
                                new DocumentItem(
                                        page.outline(), null, site.values(page).all()),
                                site.schema(),
                                editors)
                        .in(page.type(), page.culture());
        SiteView published = site.published();
        try {
            IndexSearcher searcher = published.searcher();
            BooleanQuery.Builder any = new BooleanQuery.Builder();
            for (SearchFields fields :
                    List.of(SearchFields.invariant(site.schema()), SearchFields.variant(page.culture()))) {
                any.add(
                        like(searcher, fields.text(), text.substring(0, Math.min(text.length(), MAX_TEXT))),
                        BooleanClause.Occur.SHOULD);
            }
            Predicate<Page> others = other -> !other.id().equals(page.id()) && wanted.test(other);
            return Hits.of(published, page.culture(), any.build(), others, 0, count).items().stream()
                    .map(Hits.Hit::page)
                    .toList();
        } catch (IOException unreadable) {
            throw new DamagedIndex("cannot search the index", unreadable);
        }
    }

    private static Query like(IndexSearcher searcher, String field, String text) throws IOException {
        MoreLikeThis like = new MoreLikeThis(searcher.getIndexReader());
        like.setAnalyzer(Analyzers.BY_FIELD);
        like.setFieldNames(new String[] {field});
        like.setMinTermFreq(1);
        like.setMinDocFreq(2);
        // On a large site, a word that a third of the pages have would only make the search slow.
        like.setMaxDocFreq(Math.max(COMMON_FROM, searcher.getIndexReader().getDocCount(field) / 3));
        return like.like(field, new StringReader(text));
    }
}
