package antumbra.store.media;

import static antumbra.store.media.MediaFileManager.holds;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import antumbra.files.Area;
import antumbra.files.FileSource;
import antumbra.files.FileSystem;
import antumbra.files.FileSystems;
import antumbra.media.MediaFile;
import antumbra.model.Rejection;
import antumbra.queue.Failures;
import antumbra.store.Editorial;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Copies the library's files from one store to another. It keeps no state, so it resumes by being run again. */
@Singleton
@API(status = API.Status.INTERNAL)
public final class MediaCopy {
    private static final int PAGE = 100;
    private static final Duration STINT = Duration.ofSeconds(5);

    /**
     * What one stint did.
     *
     * @param present how many the target already held, with the right checksum
     * @param problems the files that the source lacks, or holds with other bytes than were uploaded
     * @param next where the next stint goes on; null when all is done
     */
    public record Progress(
            int copied,
            int present,
            List<String> problems,
            @Nullable String next) {}

    private final FileSystems stores;
    private final MediaFileManager files;
    private final Editorial editorial;

    MediaCopy(FileSystems stores, MediaFileManager files, Editorial editorial) {
        this.stores = stores;
        this.files = files;
        this.editorial = editorial;
    }

    /** Works for a few seconds, from the file after the given key on. */
    public Progress copy(String from, String to, String after) {
        if (from.equals(to)) {
            throw Rejection.invalid("to", "the two stores are the same.");
        }
        try (FileSystem source = open("from", from);
                FileSystem target = open("to", to)) {
            return copy(
                    requireNonNullElse(source, files.fileSystem()),
                    requireNonNullElse(target, files.fileSystem()),
                    after);
        } catch (IOException failure) {
            throw new StoreUnavailable(from + " or " + to, failure);
        }
    }

    /** Null for the store in use, which stays open. */
    private @Nullable FileSystem open(String field, String name) {
        if (name.equals(Area.MEDIA)) {
            return null;
        }
        if (name.equals(Area.SNAPSHOTS)) {
            throw Rejection.invalid(field, "that store is for index snapshots alone.");
        }
        if (!name.matches("[a-z0-9]{1,40}") || stores.settings(name).get("type").isEmpty()) {
            throw Rejection.invalid(
                    field,
                    "the backoffice has no store " + Rejection.quote(name)
                            + "; describe one under antumbra.files.NAME.");
        }
        try {
            return stores.open(name);
        } catch (IllegalArgumentException incomplete) {
            throw Rejection.invalid(field, Failures.describe(incomplete));
        }
    }

    private Progress copy(FileSystem source, FileSystem target, String after) throws IOException {
        long end = System.nanoTime() + STINT.toNanos();
        int copied = 0;
        int present = 0;
        List<String> problems = new ArrayList<>();
        String last = null;
        for (MediaRows.Row row : editorial.read(
                reading -> new MediaRows(reading).bare("file_key > ? order by file_key limit ?", after, PAGE))) {
            MediaFile file = requireNonNull(row.media().file());
            String key = requireNonNull(file.key());
            if (holds(target, key, file)) {
                present++;
            } else if (!holds(source, key, file)) {
                problems.add(key + ": the source lacks it, or holds other bytes than were uploaded.");
            } else {
                target.write(key, new FileSource(file.bytes(), () -> source.read(key)));
                if (holds(target, key, file)) {
                    copied++;
                } else {
                    problems.add(key + ": the copy does not match its checksum.");
                }
            }
            last = key;
            if (System.nanoTime() > end) {
                break;
            }
        }
        return new Progress(copied, present, problems, last);
    }
}
