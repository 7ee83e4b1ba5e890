package antumbra.delivery.search;

import static java.util.Objects.requireNonNull;

import antumbra.delivery.index.ItemIndex;
import antumbra.delivery.query.Ranking;
import antumbra.model.Ids;
import antumbra.site.Page;
import antumbra.store.Slice;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Collection;
import java.util.Comparator;
import java.util.UUID;
import java.util.function.Function;
import org.apache.lucene.index.BinaryDocValues;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.CollectorManager;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.Scorable;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.SimpleCollector;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/** Ranks the matches that the visitor may see. The tree decides that, so hiding a branch needs no reindexing. */
final class Hits extends SimpleCollector {
    record Hit(Page page, float score) {}

    private static final Comparator<Hit> BEST_FIRST = Comparator.comparingDouble((Hit hit) -> -hit.score())
            .thenComparing(hit -> hit.page().id(), Ids.ORDER);

    private final Function<UUID, @Nullable Page> visible;
    private final Ranking<Hit> ranking;
    private BinaryDocValues ids = DocValues.emptyBinary();
    private @Nullable Scorable scorer;

    private Hits(Function<UUID, @Nullable Page> visible, int skip, int take) {
        this.visible = visible;
        ranking = new Ranking<>(BEST_FIRST, skip, take);
    }

    static Slice<Hit> of(
            IndexSearcher searcher, Query query, Function<UUID, @Nullable Page> visible, int skip, int take)
            throws IOException {
        Hits hits = new Hits(visible, skip, take);
        // The searcher has no executor, so it asks for one collector.
        return searcher.search(query, new CollectorManager<Hits, Slice<Hit>>() {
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
    protected void doSetNextReader(LeafReaderContext segment) throws IOException {
        ids = DocValues.getBinary(segment.reader(), ItemIndex.DOCUMENT_ID);
    }

    @Override
    public void setScorer(Scorable scorer) {
        this.scorer = scorer;
    }

    @Override
    public void collect(int document) throws IOException {
        if (ids.advanceExact(document)) {
            BytesRef bytes = ids.binaryValue();
            ByteBuffer id = ByteBuffer.wrap(bytes.bytes, bytes.offset, bytes.length);
            Page page = visible.apply(new UUID(id.getLong(), id.getLong()));
            if (page != null) {
                ranking.offer(new Hit(page, requireNonNull(scorer).score()));
            }
        }
    }

    @Override
    public ScoreMode scoreMode() {
        return ScoreMode.COMPLETE;
    }
}
