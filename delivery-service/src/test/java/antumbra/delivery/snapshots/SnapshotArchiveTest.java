package antumbra.delivery.snapshots;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import antumbra.delivery.index.Checkpoint;
import antumbra.delivery.index.DamagedIndex;
import antumbra.files.DiskFileSystem;
import antumbra.files.FileSource;
import antumbra.files.FileSystem;
import antumbra.files.StoredFile;
import antumbra.queue.Cursor;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.UUID;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SnapshotArchiveTest {
    private static final SnapshotKey KEY = new SnapshotKey("one database's".getBytes(UTF_8));
    private static final Instant NOON = Instant.parse("2030-01-01T12:00:00Z");

    private final Path index;
    private final Path root;
    private final Path copy;
    private final FileSystem disk;
    private final SnapshotArchive archive;

    SnapshotArchiveTest(@TempDir Path folder) throws IOException {
        index = Files.createDirectory(folder.resolve("index"));
        root = folder.resolve("store");
        copy = folder.resolve("copy");
        disk = new DiskFileSystem(root);
        archive = new SnapshotArchive(disk, Duration.ofMinutes(1), 2);
        Files.writeString(index.resolve("_0.cfs"), "an embargoed draft");
        Files.writeString(index.resolve("segments_1"), "an embargoed draft");
    }

    @Test
    void aFileOfSeveralPartsComesBackAsItWas() throws IOException {
        byte[] large = new byte[Manifest.PART_BYTES + 4099];
        new Random(1).nextBytes(large);
        Files.write(index.resolve("_0.cfs"), large);
        Manifest sent = manifest();
        String id = archive.upload(index, sent, KEY);

        Manifest read = archive.manifest(archive.list().get(0), KEY);
        archive.download(id, read, KEY, copy, () -> false);

        assertThat(read).isEqualTo(sent);
        assertThat(read.parts()).hasSize(3);
        assertThat(Files.mismatch(copy.resolve("_0.cfs"), index.resolve("_0.cfs")))
                .isEqualTo(-1);
        assertThat(copy.resolve("segments_1")).hasContent("an embargoed draft");
    }

    @Test
    void theStoreAloneGivesNothingAway() throws IOException {
        upload();
        upload();

        List<StoredSnapshot> stored = archive.list();
        assertThat(stored.stream().flatMap(snapshot -> snapshot.files().stream()))
                .extracting(file -> Files.readString(root.resolve(file.path()), ISO_8859_1))
                .hasSize(6)
                .doesNotHaveDuplicates()
                .noneMatch(text -> text.contains("embargoed") || text.contains("segments_1"));
        assertThatThrownBy(() -> archive.manifest(stored.get(0), new SnapshotKey("another's".getBytes(UTF_8))))
                .isInstanceOf(DamagedIndex.class)
                .hasMessageContaining("another database");
    }

    @Test
    void anUploadThatFailsIsNeverOffered() throws IOException {
        Manifest manifest = manifest();
        Files.delete(index.resolve("segments_1"));

        assertThatThrownBy(() -> archive.upload(index, manifest, KEY)).isInstanceOf(IOException.class);

        assertThat(archive.list()).hasSize(1);
        assertThat(archive.offered(archive.list())).isEmpty();
    }

    @Test
    void aManifestThatIsChangedCutOrAnothersIsRefused() throws IOException {
        byte[] anothers = Files.readAllBytes(root.resolve(upload() + "/manifest"));
        String id = upload();
        Path file = root.resolve(id + "/manifest");
        byte[] whole = Files.readAllBytes(file);
        byte[] changed = whole.clone();
        changed[20] ^= 1;

        for (byte[] bad :
                List.of(changed, Arrays.copyOf(whole, whole.length - 1), new byte[3], new byte[0], anothers)) {
            Files.write(file, bad);
            assertThatThrownBy(() -> archive.manifest(listed(id), KEY)).isInstanceOf(DamagedIndex.class);
        }
    }

    @Test
    void aManifestOfAnotherFormatIsPassedOverLikeADamagedOne() throws IOException {
        String id = upload();
        String path = StoredSnapshot.manifestPath(id);

        for (String json : List.of("{\"format\":\"9\"}", "{\"parts\":7}", "no JSON")) {
            disk.write(path, FileSource.of(KEY.seal(path, json.getBytes(UTF_8))));
            assertThatThrownBy(() -> archive.manifest(listed(id), KEY))
                    .isInstanceOf(DamagedIndex.class)
                    .hasMessageContaining("another format");
        }
    }

    @Test
    void aPartThatIsShortOrMissingIsFoundBeforeADownloadAndDuringOne() throws IOException {
        String id = upload();
        Manifest manifest = archive.manifest(listed(id), KEY);

        Files.write(root.resolve(id + "/1"), new byte[5]);
        assertThatThrownBy(() -> archive.manifest(listed(id), KEY)).hasMessageContaining("23 of its 36 bytes");
        assertThatThrownBy(() -> archive.download(id, manifest, KEY, copy, () -> false))
                .isInstanceOf(DamagedIndex.class)
                .hasMessageContaining("cut short");

        Files.delete(root.resolve(id + "/1"));
        assertThatThrownBy(() -> archive.manifest(listed(id), KEY)).isInstanceOf(DamagedIndex.class);
        assertThatThrownBy(() -> archive.download(id, manifest, KEY, copy.resolve("again"), () -> false))
                .isInstanceOf(DamagedIndex.class)
                .hasMessageContaining("missing");
    }

    @Test
    void aStoreThatHangsAndIgnoresInterruptsIsGivenUp() throws IOException {
        String id = upload();
        Manifest manifest = archive.manifest(listed(id), KEY);
        Semaphore answers = new Semaphore(0);
        FileSystem hanging = (FileSystem) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {FileSystem.class}, (proxy, method, arguments) -> {
                    answers.acquireUninterruptibly();
                    throw new IOException("too late");
                });
        SnapshotArchive impatient = new SnapshotArchive(hanging, Duration.ofMillis(50), 2);

        try {
            assertThatThrownBy(impatient::list).hasMessageContaining("antumbra.snapshots.timeout");
            assertThatThrownBy(() -> impatient.upload(index, manifest, KEY))
                    .hasMessageContaining("antumbra.snapshots.timeout");
            assertThatThrownBy(() -> impatient.download(id, manifest, KEY, copy, () -> false))
                    .isInstanceOf(IOException.class)
                    .hasMessageContaining("antumbra.snapshots.timeout");
        } finally {
            answers.release(10);
        }
    }

    @Test
    void aDownloadPastItsDeadlineStops() throws IOException {
        String id = upload();

        assertThatThrownBy(() -> archive.download(id, manifest(), KEY, copy, () -> true))
                .hasMessageContaining("antumbra.snapshots.download-timeout");
        assertThat(copy).isEmptyDirectory();
    }

    @Test
    void anOldSnapshotStaysForAsLongAsADownloadOfItCanLast() throws IOException {
        String oldest = uploadAt(NOON.minusSeconds(9000));
        String older = uploadAt(NOON.minusSeconds(6000));
        String newest = uploadAt(NOON);
        assertThat(archive.offered(archive.list()))
                .extracting(StoredSnapshot::id)
                .containsExactly(newest, older);

        archive.removeOld(archive.list(), NOON.minusSeconds(1));
        assertThat(archive.list()).extracting(StoredSnapshot::id).containsExactly(newest, older, oldest);

        archive.removeOld(archive.list(), NOON.plusSeconds(1));
        assertThat(archive.list()).extracting(StoredSnapshot::id).containsExactly(newest, older);
    }

    @Test
    void abandonedUploadsGoButNotOneUnderWayNorAStrangersFiles() throws IOException {
        archive.withdraw(uploadAt(NOON.minusSeconds(1)));
        String underWay = uploadAt(NOON.plusSeconds(1));
        archive.withdraw(underWay);
        disk.write("backups/0", FileSource.of(new byte[1]));

        archive.removeOld(archive.list(), NOON);

        assertThat(archive.list()).extracting(StoredSnapshot::id).containsExactly(underWay);
        assertThat(root.resolve("backups/0")).exists();
    }

    private Manifest manifest() throws IOException {
        return new Manifest(
                "format",
                "replica",
                new Checkpoint(new Cursor(UUID.randomUUID(), 7, UUID.randomUUID()), -3, 2),
                1,
                0,
                Manifest.partsOf(List.of(index.resolve("_0.cfs"), index.resolve("segments_1"))));
    }

    private String upload() throws IOException {
        return archive.upload(index, manifest(), KEY);
    }

    private String uploadAt(Instant time) throws IOException {
        String id = upload();
        for (StoredFile file : listed(id).files()) {
            Files.setLastModifiedTime(root.resolve(file.path()), FileTime.from(time));
        }
        return id;
    }

    private StoredSnapshot listed(String id) throws IOException {
        return archive.list().stream()
                .filter(snapshot -> snapshot.id().equals(id))
                .findFirst()
                .orElseThrow();
    }
}
