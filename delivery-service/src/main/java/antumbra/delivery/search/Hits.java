package antumbra.delivery.search;

import static java.util.Objects.requireNonNull;

import antumbra.delivery.query.Ranking;
import antumbra.delivery.site.IndexedPages;
import antumbra.delivery.site.SiteView;
import antumbra.model.Ids;
import antumbra.site.Page;
import antumbra.store.Slice;
import java.io.IOException;
import java.util.Collection;
import java.util.Comparator;
import java.util.function.Predicate;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.CollectorManager;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.Scorable;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.SimpleCollector;
import org.jspecify.annotations.Nullable;

/** Ranks the matches that the visitor may see. The tree decides that, so hiding a branch needs no reindexing. */
final class Hits extends SimpleCollector {
    record Hit(Page page, float score) {}

    private static final Comparator<Hit> BEST_FIRST = (one, other) -> one.score == other.score
            ? Ids.ORDER.compare(one.page.id(), other.page.id())
            : Float.compare(other.score, one.score);

    private final IndexedPages pages;
    private final Predicate<Page> wanted;
    private final Ranking<Hit> ranking;
    private IndexedPages.@Nullable InSegment visible;
    private @Nullable Scorable scorer;
    private float scoreToReach;

    private Hits(IndexedPages pages, Predicate<Page> wanted, int skip, int take) {
        this.pages = pages;
        this.wanted = wanted;
        ranking = new Ranking<>(BEST_FIRST, skip, take);
    }

    /** @param wanted asked only about pages that are visible and served */
    static Slice<Hit> of(SiteView site, String culture, Query query, Predicate<Page> wanted, int skip, int take)
            throws IOException {
        Predicate<Page> served = site.servesEveryPage() ? wanted : page -> site.serves(page) && wanted.test(page);
        Hits hits = new Hits(site.indexed(culture), served, skip, take);
        // The searcher has no executor, so it asks for one collector.
        return site.searcher().search(query, new CollectorManager<Hits, Slice<Hit>>() {
            @Override
            public Hits newCollector() {
                return hits;
            }

            @Override
            public Slice<Hit> reduce(Collection<Hits> collectors) {
                return hits.ranking.result();
            }
        });
    }

    @Override
    protected void doSetNextReader(LeafReaderContext segment) {
        visible = pages.in(segment.reader());
    }

    @Override
    public void setScorer(Scorable scorer) {
        this.scorer = scorer;
    }

    @Override
    public void collect(int document) throws IOException {
        Page page = requireNonNull(visible).page(document);
        if (page == null || !wanted.test(page)) {
            return;
        }
        float score = requireNonNull(scorer).score();
        if (score < scoreToReach) {
            ranking.passOver();
        } else {
            ranking.offer(new Hit(page, score));
            Hit last = ranking.lastKept();
            scoreToReach = last == null ? 0 : last.score;
        }
    }

    @Override
    public ScoreMode scoreMode() {
        return ScoreMode.COMPLETE;
    }
}
