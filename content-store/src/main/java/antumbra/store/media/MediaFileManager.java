package antumbra.store.media;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import antumbra.cluster.Database;
import antumbra.content.Outline;
import antumbra.files.Area;
import antumbra.files.FilePaths;
import antumbra.files.FileSource;
import antumbra.files.FileSystem;
import antumbra.files.StoredFile;
import antumbra.media.MediaFile;
import antumbra.media.MediaPathScheme;
import antumbra.queue.Daemons;
import antumbra.queue.Failures;
import antumbra.queue.Sql;
import antumbra.routing.UrlSegments;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apiguardian.api.API;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** The one way to media files, whichever store holds them. */
@Singleton
@API(status = API.Status.INTERNAL)
public final class MediaFileManager {
    private static final Logger LOG = Logger.getLogger(MediaFileManager.class);
    private static final int MAX_NAME = 80;
    private static final int REMOVAL_BATCH = 20;

    private final FileSystem store;
    private final MediaPathScheme scheme;
    private final Database database;
    private final MediaSettings settings;
    private final ThreadPoolExecutor removals = (ThreadPoolExecutor) Daemons.pool("media-removal", 1, 1);

    MediaFileManager(
            @Area(Area.MEDIA) FileSystem store, MediaPathScheme scheme, Database database, MediaSettings settings) {
        this.store = store;
        this.scheme = scheme;
        this.database = database;
        this.settings = settings;
        removals.setRejectedExecutionHandler(new ThreadPoolExecutor.DiscardPolicy());
    }

    /** The path for a new file that was called so. */
    public String newPath(String fileName) {
        String name = fileName.strip().replaceFirst("(?s).*[/\\\\]", "");
        Matcher parts =
                Pattern.compile("(.*?)(\\.[A-Za-z0-9]{1,12})?", Pattern.DOTALL).matcher(name);
        String stem = parts.matches() && parts.group(1).codePoints().anyMatch(Character::isLetterOrDigit)
                ? UrlSegments.of(parts.group(1).replace('.', ' '), Outline.NO_PARENT)
                : "file";
        while (stem.getBytes(UTF_8).length > 2 * MAX_NAME || stem.length() > MAX_NAME) {
            stem = stem.substring(0, stem.offsetByCodePoints(stem.length(), -1));
        }
        return FilePaths.check(scheme.path(
                stem + requireNonNullElse(parts.group(2), "").toLowerCase(Locale.ROOT),
                () -> database.transaction(connection ->
                        Sql.one(connection, "select nextval('media_folder_number')", row -> row.getLong(1)))));
    }

    /** What a local file is, as the file at that path. It has no key until it is stored. */
    public MediaFile inspect(String path, Path local) throws IOException {
        return FileInspector.inspect(path, local);
    }

    /**
     * Stores a file, and returns it with its key. It is removed after a while unless an action gives it to an item.
     * The key is the path itself where that is free, so the store looks like Umbraco's media folder.
     *
     * @throws StoreUnavailable if the store fails
     */
    public MediaFile store(MediaFile file, FileSource content) {
        try {
            String key = file.path();
            // An import that is tried again finds the files that it had stored.
            if (holds(store, key, file)
                    && database.transaction(
                            connection -> LooseFiles.reclaim(connection, file.path(), settings.keepLooseFiles()))) {
                return file.at(key, key);
            }
            // A file that Antumbra did not write is neither overwritten nor entered for removal.
            while (store.stat(key) != null || !claim(key)) {
                key = "replaced/" + MediaPathScheme.UNIQUE.path(file.fileName(), () -> 0);
            }
            store.write(key, content);
            return file.at(file.path(), key);
        } catch (IOException failure) {
            throw new StoreUnavailable(Area.MEDIA, failure);
        }
    }

    /** Whether the store has the file's very bytes under the key. */
    static boolean holds(FileSystem store, String key, MediaFile file) throws IOException {
        StoredFile found = store.stat(key);
        return found != null
                && found.size() == file.bytes()
                && new FileSource(file.bytes(), () -> store.read(key)).sha256().equals(file.sha256());
    }

    private boolean claim(String key) {
        return database.transaction(connection -> LooseFiles.claim(connection, key, settings.keepLooseFiles()));
    }

    /** What the store holds at a path that is no item's key, as when it is an Umbraco site's own media folder; or null. */
    public @Nullable FileSource unclaimed(String path) {
        try {
            StoredFile found = store.stat(path);
            String sql = "select from media where file_key = ? union all select from loose_media_file where key = ?";
            return found == null
                            || !database.transaction(connection -> Sql.list(connection, sql, row -> true, path, path))
                                    .isEmpty()
                    ? null
                    : new FileSource(found.size(), () -> store.read(path));
        } catch (IOException failure) {
            throw new StoreUnavailable(Area.MEDIA, failure);
        }
    }

    /** @throws NoSuchFileException if the file was never stored, or the store has lost it */
    public InputStream open(MediaFile file, long offset, long length) throws IOException {
        if (file.key() == null) {
            throw new NoSuchFileException(file.path());
        }
        return store.read(file.key(), offset, length);
    }

    public FileSource source(MediaFile file) {
        return new FileSource(file.bytes(), () -> open(file, 0, file.bytes()));
    }

    /** Has stored files removed now rather than later, except those that an item has got. */
    public void giveUp(List<MediaFile> files) {
        String[] keys = files.stream().map(MediaFile::key).toArray(String[]::new);
        try {
            if (keys.length > 0 && database.transaction(connection -> LooseFiles.giveUp(connection, keys)) > 0) {
                removeLooseFilesSoon();
            }
        } catch (RuntimeException failure) {
            LOG.infof("Unused files are left to the job: %s", Failures.describe(failure));
        }
    }

    /** Begins to remove the files that are due. What fails is left to the job. */
    public void removeLooseFilesSoon() {
        removals.execute(() -> {
            try {
                removeLooseFiles();
            } catch (IOException | RuntimeException failure) {
                LOG.warnf("Deleted media files are left to the job: %s", Failures.describe(failure));
            }
        });
    }

    void removeLooseFiles() throws IOException {
        List<String> due;
        do {
            due = database.transaction(connection -> LooseFiles.beginRemoval(connection, REMOVAL_BATCH));
            for (String key : due) {
                store.delete(key);
                database.transaction(connection -> LooseFiles.forget(connection, key));
            }
        } while (!due.isEmpty());
    }

    FileSystem fileSystem() {
        return store;
    }
}
