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
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Predicate;
import org.apache.lucene.queries.mlt.MoreLikeThis;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.jspecify.annotations.Nullable;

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
            Function<UUID, @Nullable Page> visible = id -> {
                Page other = id.equals(page.id()) ? null : published.page(id, page.culture());
                return other != null && published.serves(other) && wanted.test(other) ? other : null;
            };
            return Hits.of(searcher, any.build(), visible, 0, count).items().stream()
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
