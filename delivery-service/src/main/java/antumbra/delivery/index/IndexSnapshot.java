package antumbra.delivery.index;

import antumbra.delivery.state.SiteState;
import antumbra.delivery.state.Summary;
import antumbra.node.Progress;
import antumbra.store.replication.ItemKind;
import antumbra.store.replication.ItemReader;
import antumbra.store.replication.ReplicatedItem;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.apache.lucene.index.BinaryDocValues;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.MatchAllDocsQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Scorer;
import org.apache.lucene.search.Weight;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.IOUtils;
import org.jspecify.annotations.Nullable;

/** The index at one moment. Its files stay open for as long as anyone retains it. */
public final class IndexSnapshot {
    @FunctionalInterface
    private interface Visitor {
        void visit(Summary summary, LeafReader segment, int document) throws IOException;
    }

    private final DirectoryReader reader;
    private final IndexSearcher searcher;
    private final SegmentCache cache;
    private final List<Object> cores = new ArrayList<>();
    private final List<Bodies> bodies = new ArrayList<>();

    /** @param earlier of the same index; what it has worked out about the segments that they share is kept */
    IndexSnapshot(DirectoryReader reader, @Nullable IndexSnapshot earlier) {
        this.reader = reader;
        cache = earlier == null ? new SegmentCache() : earlier.cache;
        for (LeafReaderContext segment : reader.leaves()) {
            Object core = segment.reader().getCoreCacheHelper().getKey();
            int known = earlier == null ? -1 : earlier.cores.indexOf(core);
            cores.add(core);
            bodies.add(earlier == null || known < 0 ? new Bodies() : earlier.bodies.get(known));
        }
        searcher = new IndexSearcher(reader);
        searcher.setQueryCache(null);
    }

    /** False if it has already been let go by everyone. */
    public boolean retain() {
        return reader.tryIncRef();
    }

    public void release() {
        IOUtils.closeWhileHandlingException(reader::decRef);
    }

    public SegmentCache cache() {
        return cache;
    }

    public IndexSearcher searcher() {
        return searcher;
    }

    /** An item's body, checked against its fingerprint: damage on disk becomes an error, never a wrong page. */
    public byte[] body(ItemKind kind, UUID id, long fingerprint) {

        byte[] body = null;
        try {
            for (int i = 0; i < bodies.size() && body == null; i++) {
                body = bodies.get(i).find(reader.leaves().get(i).reader(), fingerprint);
            }
        } catch (IOException | RuntimeException | InternalError unreadable) {
            throw new DamagedIndex("cannot read " + kind.subject(id) + " from the index", unreadable);
        }
        if (body == null || new ReplicatedItem(kind, id, body).fingerprint() != fingerprint) {
            throw new DamagedIndex("the index does not hold " + kind.subject(id) + " as it was written", null);
        }
        return body;
    }

    /** Verifies the checksum of every file, then reads the heap's state without touching a body. */
    public SiteState readState() throws IOException {
        verifyChecksums();
        SiteState.Builder state = SiteState.EMPTY.toBuilder();
        forEach(new MatchAllDocsQuery(), (summary, segment, document) -> state.put(summary));
        return state.build();
    }

    /** Verifies the checksum of every file, and that the items in them add up to the digest. */
    public void audit(long digest) throws IOException {
        verifyChecksums();
        long[] held = {0};
        forEach(new MatchAllDocsQuery(), (summary, segment, document) -> held[0] ^= summary.fingerprint());
        if (held[0] != digest) {
            throw new DamagedIndex("the items in the index do not add up to the replica's digest", null);
        }
    }

    private void verifyChecksums() throws IOException {
        for (LeafReaderContext segment : reader.leaves()) {
            segment.reader().checkIntegrity();
        }
    }

    void forEachItem(Query query, ItemReader.Sink sink) throws IOException {
        forEach(query, (summary, segment, document) -> {
            ReplicatedItem item = new ReplicatedItem(summary.kind(), summary.id(), Bodies.read(segment, document));
            if (item.fingerprint() != summary.fingerprint()) {
                throw new DamagedIndex("the index does not hold " + item + " as it was written", null);
            }
            sink.accept(item);
        });
    }

    private void forEach(Query query, Visitor visitor) throws IOException {
        Weight weight = searcher.createWeight(searcher.rewrite(query), ScoreMode.COMPLETE_NO_SCORES, 1);
        for (LeafReaderContext context : reader.leaves()) {
            Scorer scorer = weight.scorer(context);
            DocIdSetIterator matches = scorer == null ? DocIdSetIterator.empty() : scorer.iterator();
            BinaryDocValues summaries = DocValues.getBinary(context.reader(), ItemIndex.SUMMARY);
            while (matches.nextDoc() != DocIdSetIterator.NO_MORE_DOCS) {
                if (isLive(context.reader(), matches.docID()) && summaries.advanceExact(matches.docID())) {
                    Progress.made();
                    BytesRef bytes = summaries.binaryValue();
                    visitor.visit(
                            Summary.fromBytes(bytes.bytes, bytes.offset, bytes.length),
                            context.reader(),
                            matches.docID());
                }
            }
        }
    }

    private static boolean isLive(LeafReader segment, int document) {
        return segment.getLiveDocs() == null || segment.getLiveDocs().get(document);
    }
}
