package antumbra.delivery.index;

import java.io.IOException;
import java.util.Arrays;
import org.apache.lucene.document.BinaryDocValuesField;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.NumericDocValuesField;
import org.apache.lucene.document.StoredField;
import org.apache.lucene.index.BinaryDocValues;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.NumericDocValues;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/** Finds the items' bodies in one segment by their fingerprints. Seeking a key in each segment takes twenty times as long. */
final class Bodies {
    private static final String FINGERPRINT = "fingerprint";
    private static final String BODY = "body";
    private static final String LONG_BODY = "long-body";

    /** Doc values need no unpacking, but reading one takes a buffer as long as the segment's longest. */
    private static final int MAX_UNPACKED = 16 << 10;

    /** Open addressing: a slot holds a Lucene document's number plus one, or zero. */
    private static final class Table {
        final long[] fingerprints;
        final int[] slots;

        Table(LeafReader segment) throws IOException {
            fingerprints = new long[segment.maxDoc()];
            slots = new int[Integer.highestOneBit(segment.maxDoc()) << 2];
            NumericDocValues stored = DocValues.getNumeric(segment, FINGERPRINT);
            while (stored.nextDoc() != DocIdSetIterator.NO_MORE_DOCS) {
                fingerprints[stored.docID()] = stored.longValue();
                slots[slot(stored.longValue())] = stored.docID() + 1;
            }
        }

        int slot(long fingerprint) {
            int slot = (int) fingerprint & (slots.length - 1);
            while (slots[slot] != 0 && fingerprints[slots[slot] - 1] != fingerprint) {
                slot = (slot + 1) & (slots.length - 1);
            }
            return slot;
        }
    }

    private volatile @Nullable Table table;

    static void addFields(Document fields, byte[] body, long fingerprint) {
        fields.add(new NumericDocValuesField(FINGERPRINT, fingerprint));

        fields.add(
                body.length > MAX_UNPACKED
                        ? new StoredField(LONG_BODY, body)
                        : new BinaryDocValuesField(BODY, new BytesRef(body)));
    }

    static byte[] read(LeafReader segment, int document) throws IOException {
        BinaryDocValues bodies = DocValues.getBinary(segment, BODY);
        BytesRef body = bodies.advanceExact(document)
                ? bodies.binaryValue()
                : segment.storedFields().document(document).getBinaryValue(LONG_BODY);
        return Arrays.copyOfRange(body.bytes, body.offset, body.offset + body.length);
    }

    /** A deleted document will do, since the same fingerprint means the same bytes. */
    byte @Nullable [] find(LeafReader segment, long fingerprint) throws IOException {
        Table known = table;
        known = known == null ? fill(segment) : known;
        int document = known.slots[known.slot(fingerprint)] - 1;
        return document < 0 ? null : read(segment, document);
    }

    private synchronized Table fill(LeafReader segment) throws IOException {
        Table known = table;
        if (known == null) {
            known = new Table(segment);
            table = known;
        }
        return known;
    }
}
