package antumbra.delivery.site;

import static java.util.Objects.requireNonNullElse;

import antumbra.content.Outline;
import antumbra.delivery.index.DamagedIndex;
import antumbra.delivery.index.ItemIndex;
import antumbra.delivery.index.SegmentCache;
import antumbra.delivery.replica.View;
import antumbra.site.Page;
import antumbra.store.replication.ItemKind;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.apache.lucene.index.BinaryDocValues;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/**
 * One view's published pages in one language, by their Lucene documents. Whether each is visible is asked of the tree,
 * and remembered for as long as the site keeps its shape. Nothing read here is noted as a dependency.
 */
public final class IndexedPages {
    private static final class Seen implements SegmentCache.Part {
        private static final Object HIDDEN = new Object();

        final Object shape;

        /** A page, {@link #HIDDEN}, or null until it is asked for. Threads may race for a slot, since a page is immutable. */
        final @Nullable Object[] pages;

        Seen(Object shape, int documents) {
            this.shape = shape;
            pages = new Object[documents];
        }

        @Override
        public long bytes() {
            return 36L * pages.length;
        }
    }

    /** The pages of one segment, for one thread. */
    public final class InSegment {
        private final LeafReader segment;
        private final Seen seen;
        private @Nullable BinaryDocValues ids;

        private InSegment(LeafReader segment) {
            this.segment = segment;
            seen = kept(
                    segment, "seen", known -> known.shape.equals(shape()), () -> new Seen(shape(), segment.maxDoc()));
        }

        /** Null unless it is a visible page. Ask only for live documents, in rising order. */
        public @Nullable Page page(int document) {
            Object page = seen.pages[document];
            if (page == null) {
                UUID id = id(document);
                page = requireNonNullElse(id == null ? null : site.page(id, culture), Seen.HIDDEN);
                seen.pages[document] = page;
            }
            return page instanceof Page visible ? visible : null;
        }

        private @Nullable UUID id(int document) {
            UUID id;
            try {
                ids = ids == null ? DocValues.getBinary(segment, ItemIndex.DOCUMENT_ID) : ids;
                if (!ids.advanceExact(document)) {
                    return null;
                }
                BytesRef bytes = ids.binaryValue();
                ByteBuffer halves = ByteBuffer.wrap(bytes.bytes, bytes.offset, bytes.length);
                id = new UUID(halves.getLong(), halves.getLong());
            } catch (IOException | RuntimeException unreadable) {
                throw new DamagedIndex("cannot read the ids in the index", unreadable);
            }
            if (view.state().summary(ItemKind.DOCUMENT, id) == null) {
                throw new DamagedIndex("the index names a document that the site does not have", null);
            }
            return id;
        }
    }

    private final View view;
    private final SiteView site;
    private final String culture;

    /** @param site without preview, and of no answer */
    IndexedPages(View view, SiteView site, String culture) {
        this.view = view;
        this.site = site;
        this.culture = culture;
    }

    public List<LeafReaderContext> segments() {
        return view.index().searcher().getIndexReader().leaves();
    }

    public InSegment in(LeafReader segment) {
        return new InSegment(segment);
    }

    /** The document, then its ancestors up to the root. */
    public List<Outline> lineage(UUID document) {
        return site.lineage(document);
    }

    /** Visible or not. */
    public int documentCount() {
        return view.state().documentCount();
    }

    /** See {@link SiteState#shape}. */
    public Object shape() {
        return view.state().shape();
    }

    /** See {@link SegmentCache#room}. */
    public long room(LeafReader segment) {
        return view.index()
                .cache()
                .room(segment, view.index().searcher().getIndexReader().maxDoc());
    }

    /** As {@link SegmentCache#get}, for this language. */
    public <T extends SegmentCache.Part> T kept(
            LeafReader segment, String name, Predicate<T> willDo, Supplier<T> make) {
        return view.index().cache().get(segment, List.of(culture, name), willDo, make);
    }
}
