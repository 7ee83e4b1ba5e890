package antumbra.files;

import java.io.IOException;
import java.io.InputStream;
import java.util.function.Consumer;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * A place for files of any size. Paths are relative and follow {@link FilePaths}; folders exist only as parts of paths.
 * Every method is safe for any number of threads, and throws an {@link IOException} when the store is out of reach.
 */
@API(status = API.Status.STABLE)
public interface FileSystem extends AutoCloseable {
    /** Creates or replaces a file. A reader sees the old content or the new, and a failure leaves the old. */
    void write(String path, FileSource source) throws IOException;

    /**
     * Up to {@code length} bytes from the offset on; none from an offset past the end.
     *
     * @throws NoSuchFileException if there is no such file
     */
    InputStream read(String path, long offset, long length) throws IOException;

    default InputStream read(String path) throws IOException {
        return read(path, 0, Long.MAX_VALUE);
    }

    /** Null if there is no such file. */
    @Nullable
    StoredFile stat(String path) throws IOException;

    /** Does nothing if there is no such file. */
    void delete(String path) throws IOException;

    /** Visits every file beneath the folder, or all for "", in no promised order. It fetches a page at a time. */
    void list(String folder, Consumer<StoredFile> visitor) throws IOException;

    @Override
    default void close() {}
}
