package antumbra.delivery.index;

import static java.util.Objects.requireNonNull;

import antumbra.content.Outline;
import antumbra.delivery.state.Summary;
import antumbra.editors.PropertyEditors;
import antumbra.schema.Schema;
import antumbra.store.replication.DocumentItem;
import antumbra.store.replication.ItemKind;
import antumbra.store.replication.ReplicatedItem;
import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Supplier;
import org.apache.lucene.document.BinaryDocValuesField;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.StringField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexCommit;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.KeepOnlyLastCommitDeletionPolicy;
import org.apache.lucene.index.SnapshotDeletionPolicy;
import org.apache.lucene.index.Term;
import org.apache.lucene.index.TieredMergePolicy;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.TermInSetQuery;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.IOUtils;

/** The writing side of the index: one Lucene document for each item. Unless a method says otherwise, one thread uses it at a time. */
public final class ItemIndex implements Closeable {
    static final String KEY = "key";

    static final String SUMMARY = "summary";

    /** The document's id, for search to look it up in the tree. */
    public static final String DOCUMENT_ID = "id";

    private static final String USES = "uses";

    /** With Lucene's 2 MB, every tenth publish would write the hundreds before it again. */
    private static final double FLOOR_MB = 1.0 / 16;

    private final SnapshotDeletionPolicy pins = new SnapshotDeletionPolicy(new KeepOnlyLastCommitDeletionPolicy());
    private final Path folder;
    private final SmallSegments directory;
    private final IndexWriter writer;
    private final PropertyEditors editors;
    private DirectoryReader reader;
    private IndexSnapshot snapshot;

    private ItemIndex(Path folder, IndexWriterConfig.OpenMode mode, PropertyEditors editors) throws IOException {
        this.folder = folder;
        this.editors = editors;
        directory = new SmallSegments(folder);
        IndexWriter opened = null;
        try {
            opened = new IndexWriter(
                    directory,
                    new IndexWriterConfig(Analyzers.BY_FIELD)
                            .setOpenMode(mode)
                            .setCommitOnClose(false)
                            .setIndexDeletionPolicy(pins)
                            .setMergePolicy(new TieredMergePolicy().setFloorSegmentMB(FLOOR_MB))
                            .setRAMBufferSizeMB(
                                    Math.min(128, (double) (Runtime.getRuntime().maxMemory() >> 20) / 8))
                            .setMaxFullFlushMergeWaitMillis(0));
            reader = DirectoryReader.open(opened);
        } catch (IOException | RuntimeException | InternalError failure) {
            IOUtils.closeWhileHandlingException(opened, directory);
            throw failure;
        }
        writer = opened;
        snapshot = new IndexSnapshot(reader, null);
    }

    public static ItemIndex create(Path folder, PropertyEditors editors) throws IOException {
        return new ItemIndex(folder, IndexWriterConfig.OpenMode.CREATE, editors);
    }

    /** Opens the last commit. */
    public static ItemIndex open(Path folder, PropertyEditors editors) throws IOException {
        return new ItemIndex(folder, IndexWriterConfig.OpenMode.APPEND, editors);
    }

    public Checkpoint checkpoint() {
        Map<String, String> data = new HashMap<>();
        writer.getLiveCommitData().forEach(entry -> data.put(entry.getKey(), entry.getValue()));
        return Checkpoint.fromCommitData(data, editors);
    }

    /** Adds an item that the index does not hold yet. Several threads may do this at once. */
    public void add(ReplicatedItem item, Summary summary, Supplier<Schema> schema) throws IOException {
        writer.addDocument(document(item, summary, schema));
    }

    /** Replaces an item, or removes one that is gone. */
    public void put(ReplicatedItem item, Summary summary, Schema schema) throws IOException {
        Term key = key(item.kind(), item.id());
        byte[] body = item.body();
        if (body == null) {
            writer.deleteDocuments(key);
        } else {
            if (directory.outgrownBy(body.length)) {
                writer.flush();
            }
            writer.updateDocument(key, document(item, summary, () -> schema));
        }
    }

    /** Indexes again, from their stored bodies, the documents whose text was read with any of these schema items. */
    public void reindexUsers(Set<UUID> schemaItems, Schema schema) throws IOException {
        Query users = new TermInSetQuery(
                USES,
                schemaItems.stream().map(id -> new BytesRef(id.toString())).toList());
        refresh().forEachItem(users, item -> put(item, Summary.of(item), schema));
    }

    /** What was written up to now. It is valid until the next refresh, unless it is retained. */
    public IndexSnapshot refresh() throws IOException {
        DirectoryReader newer = DirectoryReader.openIfChanged(reader, writer);
        directory.flushed();
        if (newer != null) {
            DirectoryReader older = reader;
            reader = newer;
            snapshot = new IndexSnapshot(newer, snapshot);
            older.decRef();
        }
        return snapshot;
    }

    public void commit(Checkpoint checkpoint) throws IOException {
        writer.setLiveCommitData(checkpoint.toCommitData(editors).entrySet());
        writer.commit();
    }

    /** Keeps the files of the last commit, while writing and merging go on. Any thread may use and close the result. */
    public PinnedCommit pin() throws IOException {
        IndexCommit commit = pins.snapshot();
        return new PinnedCommit(folder, commit, Checkpoint.fromCommitData(commit.getUserData(), editors), () -> {
            pins.release(commit);
            writer.deleteUnusedFiles();
        });
    }

    /** Drops whatever was not committed. Retained snapshots stay readable. */
    @Override
    public void close() {
        IOUtils.closeWhileHandlingException(reader::decRef, writer::rollback, directory);
    }

    static Term key(ItemKind kind, UUID id) {
        return new Term(KEY, kind.key() + "/" + id);
    }

    private Document document(ReplicatedItem item, Summary summary, Supplier<Schema> schema) throws IOException {
        byte[] body = requireNonNull(item.body());
        Document document = new Document();
        document.add(new StringField(KEY, key(item.kind(), item.id()).bytes(), Field.Store.NO));
        document.add(new BinaryDocValuesField(SUMMARY, new BytesRef(summary.toBytes())));
        if (summary.excess() != null) {
            return document;
        }
        Bodies.addFields(document, body, summary.fingerprint());
        // Only published text is searchable: a draft has no field that a public query could match.
        Outline outline = summary.outline();
        if (outline != null && !outline.variants().isEmpty()) {
            SearchText text = new SearchText(
                    new DocumentItem(outline, null, BodyValues.of(body).values()), schema.get(), editors);
            text.addFields(document);
            text.used().forEach(id -> document.add(new StringField(USES, id.toString(), Field.Store.NO)));
            byte[] id = ByteBuffer.allocate(16)
                    .putLong(item.id().getMostSignificantBits())
                    .putLong(item.id().getLeastSignificantBits())
                    .array();
            document.add(new BinaryDocValuesField(DOCUMENT_ID, new BytesRef(id)));
        }
        return document;
    }
}
