package antumbra.delivery.index;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.lucene.index.CorruptIndexException;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexCommit;
import org.apache.lucene.util.IOUtils;

/** One Lucene commit, whose files stay on disk and unchanged until it is closed or a rebuild replaces the index. */
public final class PinnedCommit implements Closeable {
    private final Path folder;
    private final IndexCommit commit;
    private final Checkpoint checkpoint;
    private final Closeable release;

    PinnedCommit(Path folder, IndexCommit commit, Checkpoint checkpoint, Closeable release) {
        this.folder = folder;
        this.commit = commit;
        this.checkpoint = checkpoint;
        this.release = release;
    }

    public Checkpoint checkpoint() {
        return checkpoint;
    }

    public List<Path> files() throws IOException {
        return commit.getFileNames().stream().sorted().map(folder::resolve).toList();
    }

    /**
     * Reads the files back, and returns how many items they hold.
     *
     * @throws DamagedIndex if a checksum is wrong, or the items do not add up to the checkpoint's digest
     */
    public int verify() throws IOException {
        try (DirectoryReader reader = DirectoryReader.open(commit)) {
            new IndexSnapshot(reader, null).audit(checkpoint.digest());
            return reader.numDocs();
        } catch (CorruptIndexException corrupt) {
            throw new DamagedIndex("the index fails its checksums", corrupt);
        }
    }

    /** The index may have been closed meanwhile, and then has nothing to release. */
    @Override
    public void close() {
        IOUtils.closeWhileHandlingException(release);
    }
}
