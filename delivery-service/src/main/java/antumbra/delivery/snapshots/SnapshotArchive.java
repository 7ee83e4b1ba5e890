package antumbra.delivery.snapshots;

import static antumbra.delivery.snapshots.StoredSnapshot.manifestPath;
import static antumbra.delivery.snapshots.StoredSnapshot.partPath;

import antumbra.delivery.index.DamagedIndex;
import antumbra.files.FileSource;
import antumbra.files.FileSystem;
import antumbra.files.StoredFile;
import antumbra.model.Json;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.function.BooleanSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.lucene.util.IOUtils;

/** The snapshots in a store: a folder for each, with numbered parts and then a manifest. Other files are left alone. */
final class SnapshotArchive {
    private static final Pattern PATH = Pattern.compile("(\\d{19}-[0-9a-f-]{36})/(?:manifest|\\d+)");
    private static final int MAX_MANIFEST_BYTES = 4 << 20;

    private final FileSystem store;
    private final StoreCalls calls;
    private final int keep;

    SnapshotArchive(FileSystem store, Duration timeout, int keep) {
        this.store = store;
        this.keep = keep;
        calls = new StoreCalls(timeout);
    }

    /** Newest first. */
    List<StoredSnapshot> list() throws IOException {
        return calls.call(() -> {
            Map<String, List<StoredFile>> folders = new HashMap<>();
            store.list("", file -> {
                Matcher path = PATH.matcher(file.path());
                if (path.matches()) {
                    folders.computeIfAbsent(path.group(1), id -> new ArrayList<>())
                            .add(file);
                }
            });
            return folders.entrySet().stream()
                    .map(folder -> new StoredSnapshot(folder.getKey(), folder.getValue()))
                    .sorted(StoredSnapshot.NEWEST_FIRST)
                    .toList();
        });
    }

    /** The only ones of a list whose download may begin. */
    List<StoredSnapshot> offered(List<StoredSnapshot> all) {
        return all.stream().filter(StoredSnapshot::isFinished).limit(keep).toList();
    }

    /** @throws DamagedIndex if it is unreadable, or names other parts than the store lists */
    Manifest manifest(StoredSnapshot snapshot, SnapshotKey key) throws IOException {
        String path = manifestPath(snapshot.id());
        byte[] sealed = calls.call(() -> {
            try (InputStream content = read(path)) {
                return content.readNBytes(MAX_MANIFEST_BYTES);
            }
        });
        Manifest manifest = parse(key.unseal(path, sealed));
        if (snapshot.parts().size() != manifest.parts().size() || snapshot.bytes() != manifest.bytes()) {
            throw new DamagedIndex(
                    "the store has " + snapshot.bytes() + " of its " + manifest.bytes() + " bytes", null);
        }
        return manifest;
    }

    /** One that another version wrote must not keep this version from using or making its own. */
    private static Manifest parse(byte[] json) {
        try {
            return Json.read(json, Manifest.class);
        } catch (IllegalArgumentException unreadable) {
            throw new DamagedIndex("its manifest is of another format", unreadable);
        }
    }

    /** Stores the parts from a folder, one at a time since the replica is serving, and returns the snapshot's id. */
    String upload(Path folder, Manifest manifest, SnapshotKey key) throws IOException {
        String id = String.format(Locale.ROOT, "%019d-%s", manifest.position(), UUID.randomUUID());
        for (int number = 0; number < manifest.parts().size(); number++) {
            Manifest.Part part = manifest.parts().get(number);
            byte[] bytes = new byte[part.length()];
            try (RandomAccessFile file =
                    new RandomAccessFile(folder.resolve(part.file()).toFile(), "r")) {
                file.seek(part.offset());
                file.readFully(bytes);
            }
            key.crypt(partPath(id, number), bytes);
            write(partPath(id, number), bytes);
        }
        write(manifestPath(id), key.seal(manifestPath(id), Json.bytes(manifest)));
        return id;
    }

    /** Writes the index's files into a new folder, durably. Opening them verifies them. */
    void download(String id, Manifest manifest, SnapshotKey key, Path folder, BooleanSupplier givenUp)
            throws IOException {
        Files.createDirectory(folder);
        List<Callable<Boolean>> parts = new ArrayList<>();
        for (Manifest.Part part : manifest.parts()) {
            String path = partPath(id, parts.size());
            parts.add(() -> {
                if (givenUp.getAsBoolean()) {
                    throw new IOException("The download outlasted antumbra.snapshots.download-timeout, or its node.");
                }
                fetch(path, part, key, folder);
                return true;
            });
        }
        calls.callAll(parts);
        IOUtils.fsync(folder, true);
    }

    private void fetch(String path, Manifest.Part part, SnapshotKey key, Path folder) throws IOException {
        byte[] bytes = new byte[part.length()];
        try (InputStream content = read(path)) {
            if (content.readNBytes(bytes, 0, bytes.length) < bytes.length) {
                throw new DamagedIndex("its file " + path + " is cut short", null);
            }
        }
        key.crypt(path, bytes);
        try (RandomAccessFile file =
                new RandomAccessFile(folder.resolve(part.file()).toFile(), "rw")) {
            file.seek(part.offset());
            file.write(bytes);
            file.getFD().sync();
        }
    }

    /** Takes a snapshot off offer. Its parts then count as abandoned. */
    void withdraw(String id) throws IOException {
        delete(manifestPath(id));
    }

    /** Deletes those of a list that have been off offer, or unfinished and untouched, since before the cutoff. */
    void removeOld(List<StoredSnapshot> all, Instant cutoff) throws IOException {
        List<StoredSnapshot> finished =
                all.stream().filter(StoredSnapshot::isFinished).toList();
        for (StoredSnapshot snapshot : all) {
            int age = finished.indexOf(snapshot);
            boolean offered = age >= 0 && age < keep;
            // It went off offer when the snapshot that many places ahead of it was finished.
            if (!offered
                    && (age < 0 ? snapshot : finished.get(age - keep)).written().isBefore(cutoff)) {
                withdraw(snapshot.id());
                for (StoredFile part : snapshot.parts()) {
                    delete(part.path());
                }
            }
        }
    }

    private InputStream read(String path) throws IOException {
        try {
            return store.read(path);
        } catch (NoSuchFileException gone) {
            throw new DamagedIndex("its file " + path + " is missing", null);
        }
    }

    private void write(String path, byte[] bytes) throws IOException {
        calls.call(() -> {
            store.write(path, FileSource.of(bytes));
            return true;
        });
    }

    private void delete(String path) throws IOException {
        calls.call(() -> {
            store.delete(path);
            return true;
        });
    }
}
