package antumbra.delivery.replica;

import static java.util.Objects.requireNonNullElse;

import antumbra.delivery.index.Checkpoint;
import antumbra.delivery.index.DamagedIndex;
import antumbra.delivery.index.ItemIndex;
import antumbra.delivery.index.Journal;
import antumbra.delivery.index.PinnedCommit;
import antumbra.delivery.index.SearchText;
import antumbra.delivery.snapshots.SnapshotRestorer;
import antumbra.delivery.state.SiteState;
import antumbra.delivery.state.Summary;
import antumbra.editors.PropertyEditors;
import antumbra.node.Progress;
import antumbra.queue.Cursor;
import antumbra.queue.QueueSnapshot;
import antumbra.store.replication.ItemKind;
import antumbra.store.replication.ItemReader;
import antumbra.store.replication.ReplicatedItem;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.HashSet;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.apache.lucene.index.CorruptIndexException;
import org.apache.lucene.index.IndexFormatTooNewException;
import org.apache.lucene.index.IndexFormatTooOldException;
import org.apache.lucene.util.IOUtils;

/** One index with its journal and its heap state, from the cold boot or restore that made it until a rebuild replaces it. */
final class Generation implements Closeable {
    private static final String JOURNAL = "journal";
    private static final String LUCENE = "lucene";
    /** The database would end a snapshot that idles while much more than this is indexed. */
    private static final int QUICKLY_INDEXED_BYTES = 4 << 20;

    private record Written(SiteState state, Changes changes) {}

    private final Path folder;
    private final ItemIndex index;
    private final Journal journal;
    private final long builtAt;
    private View view;
    private boolean broken;

    private Generation(Path folder, ItemIndex index, Journal journal, Checkpoint checkpoint, SiteState state)
            throws IOException {
        this.folder = folder;
        this.index = index;
        this.journal = journal;
        builtAt = checkpoint.builtAt();
        view = new View(checkpoint.cursor(), state, index.refresh(), UUID.randomUUID(), Changes.EVERYTHING);
    }

    /**
     * A cold boot: reads every item of the snapshot into an empty folder.
     *
     * @param helpers how many further threads index
     */
    static Generation build(
            Path folder, QueueSnapshot snapshot, PropertyEditors editors, int helpers, BooleanSupplier cancelled)
            throws IOException, SQLException {
        ItemIndex index = ItemIndex.create(folder.resolve(LUCENE), editors);
        Journal journal = null;
        try {
            SiteState.Builder builder = SiteState.EMPTY.toBuilder();
            try (Indexers indexers = new Indexers(index, helpers)) {
                ItemReader.readAllWithinLimits(snapshot, read -> {
                    if (cancelled.getAsBoolean()) {
                        throw new CancellationException("the replica is stopping");
                    }
                    ReplicatedItem item = Screening.of(read);
                    Summary summary = Summary.of(item);
                    builder.put(summary);
                    indexers.add(item, summary, builder::schema);
                });
            }
            // The commit can outlast the time for which the database lets a snapshot idle.
            snapshot.close();
            SiteState state = builder.build();
            Checkpoint checkpoint = new Checkpoint(
                    snapshot.head(), state.digest(), snapshot.head().position());
            index.commit(checkpoint);
            journal = Journal.create(folder.resolve(JOURNAL));
            IOUtils.fsync(folder, true);
            return new Generation(folder, index, journal, checkpoint, state);
        } catch (IOException | SQLException | RuntimeException | Error failure) {
            IOUtils.closeWhileHandlingException(index, journal);
            throw failure;
        }
    }

    /** A warm start: the last commit and then the journal, each verified. It needs no database. */
    static Generation open(Path folder, PropertyEditors editors) throws IOException {
        ItemIndex index = ItemIndex.open(folder.resolve(LUCENE), editors);
        Journal journal = null;
        try {
            Checkpoint checkpoint = index.checkpoint();
            SiteState state = index.refresh().readState();
            requireDigest(state, checkpoint.digest());
            journal = Journal.open(folder.resolve(JOURNAL));
            Generation generation = new Generation(folder, index, journal, checkpoint, state);
            journal.replay(generation::replay);
            generation.show(generation.view.cursor(), new Written(generation.view.state(), Changes.EVERYTHING));
            return generation;
        } catch (IOException | RuntimeException | Error failure) {
            IOUtils.closeWhileHandlingException(index, journal);
            throw failure;
        }
    }

    /** Has a snapshot downloaded straight into an empty folder, and opens it as a warm start does. */
    static Generation restore(Path folder, SnapshotRestorer.Download download, PropertyEditors editors)
            throws IOException {
        download.into(folder.resolve(LUCENE));
        Journal.create(folder.resolve(JOURNAL)).close();
        IOUtils.fsync(folder, true);
        try {
            return open(folder, editors);
        } catch (CorruptIndexException
                | IndexFormatTooOldException
                | IndexFormatTooNewException
                | EOFException
                | RuntimeException
                | AssertionError unreadable) {
            throw new DamagedIndex("its files fail their checks", unreadable);
        }
    }

    private void replay(Journal.Items items, Journal.Seal seal) throws IOException {
        // A kill between a commit and the clearing of the journal leaves batches that the commit already holds.
        if (seal.cursor().position() <= view.position()) {
            return;
        }
        if (seal.from() != view.position()) {
            throw new DamagedIndex("the journal does not continue the index at position " + view.position(), null);
        }
        SiteState state = write(items).state();
        requireDigest(state, seal.digest());
        view = new View(seal.cursor(), state, view.index(), view.generation(), Changes.EVERYTHING);
    }

    private static void requireDigest(SiteState state, long digest) {
        if (state.digest() != digest) {
            throw new DamagedIndex("the index does not add up to the digest that was stored with it", null);
        }
    }

    /** Takes in everything up to the snapshot's head, or on failure nothing. */
    void follow(QueueSnapshot snapshot) throws IOException, SQLException {
        follow(snapshot, false);
    }

    /** The same, for a gap that can take longer to index than the database lets a snapshot idle. */
    void followAndRelease(QueueSnapshot snapshot) throws IOException, SQLException {
        follow(snapshot, true);
    }

    private void follow(QueueSnapshot snapshot, boolean release) throws IOException, SQLException {
        try {
            ItemReader.readChangedWithinLimits(snapshot, item -> journal.append(Screening.of(item)));
            if (release || journal.unsealedBytes() > QUICKLY_INDEXED_BYTES) {
                snapshot.close();
            }
            Written written = write(journal.unsealed());
            journal.seal(new Journal.Seal(
                    view.position(), snapshot.head(), written.state().digest()));
            show(snapshot.head(), written);
        } catch (IOException | SQLException | RuntimeException | Error failure) {
            broken |= failure instanceof DamagedIndex;
            IOUtils.closeWhileHandlingException(journal::abandon);
            throw failure;
        }
    }

    /** The whole batch is read before the index is touched, so an item that cannot be read leaves the index clean. */
    private Written write(Journal.Items items) throws IOException {
        SiteState before = view.state();
        SiteState.Builder builder = before.toBuilder();
        Set<UUID> changedSchema = new HashSet<>();
        Set<UUID> changedDocuments = new HashSet<>();
        items.forEach(item -> {
            Progress.made();
            builder.put(Summary.of(item));
            if (item.kind() == ItemKind.DOCUMENT && changedDocuments.size() <= Changes.MAX_DOCUMENTS) {
                changedDocuments.add(item.id());
            }
            if (item.kind().isSchema()) {
                changedSchema.add(item.id());
            }
        });
        SiteState after = builder.build();
        if (!after.schema().defaultCulture().equals(before.schema().defaultCulture())) {
            changedSchema.add(SearchText.DEFAULT_LANGUAGE);
        }

        broken = true;
        if (!changedSchema.isEmpty()) {
            index.reindexUsers(changedSchema, after.schema());
        }
        items.forEach(item -> {
            Progress.made();
            Summary summary = after.summary(item.kind(), item.id());
            if (after.fingerprint(item.kind(), item.id()) != before.fingerprint(item.kind(), item.id())) {
                index.put(
                        item,
                        requireNonNullElse(summary, Summary.of(new ReplicatedItem(item.kind(), item.id(), null))),
                        after.schema());
            }
        });
        return new Written(after, changedSchema.isEmpty() ? Changes.of(changedDocuments) : Changes.EVERYTHING);
    }

    private void show(Cursor cursor, Written written) throws IOException {
        view = new View(cursor, written.state(), index.refresh(), view.generation(), written.changes());
        broken = false;
    }

    /** Moves what the journal holds into a Lucene commit. */
    void commit() throws IOException {
        if (!broken && journal.size() > 0) {
            broken = true;
            index.commit(new Checkpoint(view.cursor(), view.state().digest(), builtAt));
            journal.clear();
            broken = false;
        }
    }

    /** Commits what has been shown, and pins that commit. */
    PinnedCommit pin() throws IOException {
        commit();
        return index.pin();
    }

    /** Its index must be retained before the next {@link #follow}. */
    View view() {
        return view;
    }

    /** Whether a write failed halfway. The files are still right, so closing and opening it again mends it. */
    boolean isBroken() {
        return broken;
    }

    long uncommittedBytes() {
        return journal.size();
    }

    long builtAt() {
        return builtAt;
    }

    Path folder() {
        return folder;
    }

    @Override
    public void close() {
        IOUtils.closeWhileHandlingException(index, journal);
    }
}
