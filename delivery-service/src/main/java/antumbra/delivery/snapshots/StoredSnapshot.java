package antumbra.delivery.snapshots;

import antumbra.files.StoredFile;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;

/** A snapshot as the store lists it, finished or not. */
record StoredSnapshot(String id, List<StoredFile> files) {
    static final Comparator<StoredSnapshot> NEWEST_FIRST = Comparator.comparing(StoredSnapshot::written)
            .thenComparing(StoredSnapshot::id)
            .reversed();

    static String manifestPath(String id) {
        return id + "/manifest";
    }

    static String partPath(String id, int part) {
        return id + "/" + part;
    }

    boolean isFinished() {
        return files.stream().anyMatch(this::isManifest);
    }

    /** When it was last written to, by the store's clock. */
    Instant written() {
        return files.stream().map(StoredFile::modified).max(Instant::compareTo).orElseThrow();
    }

    List<StoredFile> parts() {
        return files.stream().filter(file -> !isManifest(file)).toList();
    }

    long bytes() {
        return parts().stream().mapToLong(StoredFile::size).sum();
    }

    private boolean isManifest(StoredFile file) {
        return file.path().equals(manifestPath(id));
    }
}
