package antumbra.store.sitefiles;

import static java.nio.charset.StandardCharsets.UTF_8;

import antumbra.content.SiteFile;
import antumbra.files.Area;
import antumbra.files.FileSource;
import antumbra.files.FileSystem;
import antumbra.files.StoredFile;
import antumbra.model.Rejection;
import antumbra.model.Texts;
import antumbra.store.Committed;
import antumbra.store.Editorial;
import antumbra.store.Outcome;
import antumbra.store.media.StoreUnavailable;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.apiguardian.api.API;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Writes site files to their file systems. Replicas only ever read the replicated copy, so where a file system lies
 * outside the database, this keeps the two in step.
 */
@Singleton
@API(status = API.Status.INTERNAL)
public final class SiteFileStores {
    private static final Logger LOG = Logger.getLogger(SiteFileStores.class);
    private static final String ACTOR = "file-system";

    private final Editorial editorial;
    private final Map<SiteFile.Kind, FileSystem> outside = new EnumMap<>(SiteFile.Kind.class);
    private final Map<UUID, String> refused = new HashMap<>();

    SiteFileStores(
            Editorial editorial,
            @Area(Area.TEMPLATES) FileSystem templates,
            @Area(Area.PARTIALS) FileSystem partials,
            @Area(Area.STYLESHEETS) FileSystem stylesheets,
            @Area(Area.SCRIPTS) FileSystem scripts,
            @Area(Area.STATIC) FileSystem staticFiles) {
        this.editorial = editorial;
        outside.putAll(Map.of(
                SiteFile.Kind.TEMPLATES,
                templates,
                SiteFile.Kind.PARTIALS,
                partials,
                SiteFile.Kind.STYLESHEETS,
                stylesheets,
                SiteFile.Kind.SCRIPTS,
                scripts,
                SiteFile.Kind.STATIC,
                staticFiles));
        outside.values().removeIf(ReplicatedFileSystem.class::isInstance);
    }

    public synchronized Committed<Outcome> save(String actor, SiteFile.Kind kind, String path, String text) {
        SiteFiles.check(kind, path, text);
        FileSystem store = outside.get(kind);
        // Another spelling of the same name would be a second file in the store.
        SiteFile known = store == null ? null : editorial.read(reading -> SiteFiles.find(reading, kind, path));
        String spelled = known == null ? path : known.path();
        if (store != null) {
            // What is refused must not reach the store.
            editorial.rehearse(actor, SiteFiles.save(kind, spelled, text, null));
        }
        try {
            return editorial.perform(
                    actor, SiteFiles.save(kind, spelled, text, store == null ? null : write(store, spelled, text)));
        } catch (IOException failure) {
            throw new StoreUnavailable(kind.toString(), failure);
        }
    }

    public synchronized Committed<Boolean> delete(String actor, SiteFile.Kind kind, String path) {
        SiteFile file = editorial.read(reading -> SiteFiles.find(reading, kind, path));
        if (file == null) {
            throw Rejection.notFound("file", path);
        }
        try {
            if (outside.containsKey(kind)) {
                outside.get(kind).delete(file.path());
            }
        } catch (IOException failure) {
            throw new StoreUnavailable(kind.toString(), failure);
        }
        return editorial.perform(actor, SiteFiles.delete(kind, path));
    }

    /** Takes in what has changed in the outside file systems, and writes out what they have not seen yet. */
    public synchronized void synchronize() throws IOException {
        for (Map.Entry<SiteFile.Kind, FileSystem> store : outside.entrySet()) {
            synchronize(store.getKey(), store.getValue());
        }
    }

    private void synchronize(SiteFile.Kind kind, FileSystem store) throws IOException {
        // The rows come first: a file that another backoffice saves meanwhile must not look deleted.
        List<SiteFiles.Entry> entries = editorial.read(reading -> SiteFiles.list(reading, kind));
        Map<UUID, StoredFile> files = new HashMap<>();
        store.list("", file -> files.put(kind.id(file.path()), file));
        // An empty store is a new one, or a volume that is not mounted. It is filled, and deletes nothing.
        boolean fresh = files.isEmpty();
        if (fresh && !entries.isEmpty()) {
            editorial.perform(ACTOR, SiteFiles.forgetStamps(kind));
        }
        for (SiteFiles.Entry entry : entries) {
            StoredFile file = files.remove(kind.id(entry.path()));
            if (fresh
                    || (entry.stamp() == null
                            && (file == null || file.modified().isBefore(entry.updateDate())))) {
                SiteFile row = editorial.read(reading -> SiteFiles.find(reading, kind, entry.path()));
                if (row != null) {
                    editorial.perform(
                            ACTOR, SiteFiles.save(kind, row.path(), row.text(), write(store, row.path(), row.text())));
                }
            } else if (file == null) {
                editorial.perform(ACTOR, SiteFiles.delete(kind, entry.path()));
            } else if (!stamp(file).equals(entry.stamp())) {
                takeIn(kind, store, file);
            }
        }
        for (StoredFile file : files.values()) {
            takeIn(kind, store, file);
        }
    }

    private void takeIn(SiteFile.Kind kind, FileSystem store, StoredFile file) throws IOException {
        if (stamp(file).equals(refused.get(kind.id(file.path())))) {
            return;
        }
        try (InputStream content = store.read(file.path(), 0, (SiteFile.MAX_MEGABYTES << 21) + 4)) {
            editorial.perform(
                    ACTOR, SiteFiles.save(kind, file.path(), Texts.decode(content.readAllBytes()), stamp(file)));
        } catch (Rejection unfit) {
            refused.put(kind.id(file.path()), stamp(file));
            LOG.warnf("%s/%s is not taken in: %s", kind, file.path(), unfit.getMessage());
        }
    }

    private static @Nullable String write(FileSystem store, String path, String text) throws IOException {
        store.write(path, FileSource.of(text.getBytes(UTF_8)));
        StoredFile written = store.stat(path);
        return written == null ? null : stamp(written);
    }

    private static String stamp(StoredFile file) {
        return file.size() + " " + file.modified();
    }
}
