package antumbra.local.database;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import antumbra.local.system.Disk;
import antumbra.local.system.Failure;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Locale;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.compressors.xz.XZCompressorInputStream;

/** PostgreSQL's programs, unpacked from the class path once for each user and build. */
final class Binaries {

    private Binaries() {}

    /** Returns their {@code bin} folder. A user who has no cache folder gets a copy under {@code fallback}. */
    static synchronized Path unpacked(Path fallback) throws IOException {
        URL archive = archive();
        Path cache = userCache();
        Path home = (isUsable(cache) ? cache : fallback).resolve("postgres-" + checksum(archive));
        if (!Files.isDirectory(home)) {
            install(archive, home);
        }
        return home.resolve("bin");
    }

    private static URL archive() {
        String system = System.getProperty("os.name").toLowerCase(Locale.ROOT).replace("mac os x", "darwin");
        String processor = System.getProperty("os.arch").replace("amd64", "x86_64");
        URL archive = Binaries.class.getResource(
                "/postgres-" + system + "-" + processor.replace("aarch64", "arm_64") + ".txz");
        if (archive == null) {
            throw new Failure("There is no embedded PostgreSQL for " + system + " on " + processor
                    + ". Name a database of your own with --jdbc-url.");
        }
        return archive;
    }

    private static Path userCache() {
        String configured = System.getenv("XDG_CACHE_HOME");
        return configured == null || configured.isEmpty()
                ? Path.of(System.getProperty("user.home"), ".cache", "antumbra")
                : Path.of(configured, "antumbra");
    }

    private static boolean isUsable(Path cache) {
        try {
            // Java gives "?" as the home of a user who has none.
            return cache.isAbsolute() && Files.isWritable(Files.createDirectories(cache));
        } catch (IOException e) {
            return false;
        }
    }

    private static String checksum(URL archive) throws IOException {
        try (CheckedInputStream in = new CheckedInputStream(archive.openStream(), new CRC32())) {
            in.transferTo(OutputStream.nullOutputStream());
            return Long.toHexString(in.getChecksum().getValue());
        }
    }

    /** The folder appears whole or not at all, also when several processes race to make it. */
    private static void install(URL archive, Path home) throws IOException {
        Path draft = Files.createTempDirectory(home.getParent(), "unpacking-");
        try {
            extract(archive, draft);
            Files.setPosixFilePermissions(draft, PosixFilePermissions.fromString("rwxr-xr-x"));
            Files.move(draft, home, ATOMIC_MOVE);
        } catch (IOException e) {
            if (!Files.isDirectory(home)) {
                throw e;
            }
        } finally {
            Disk.delete(draft);
        }
    }

    private static void extract(URL archive, Path folder) throws IOException {
        try (InputStream in = new BufferedInputStream(archive.openStream());
                TarArchiveInputStream tar = new TarArchiveInputStream(new XZCompressorInputStream(in))) {
            for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
                Path path = entry.resolveIn(folder);
                Files.createDirectories(entry.isDirectory() ? path : path.getParent());
                if (entry.isSymbolicLink()) {
                    Files.createSymbolicLink(path, Path.of(entry.getLinkName()));
                } else if (!entry.isDirectory()) {
                    Files.copy(tar, path);
                    boolean executable = (entry.getMode() & 0100) != 0;
                    Files.setPosixFilePermissions(
                            path, PosixFilePermissions.fromString(executable ? "rwxr-xr-x" : "rw-r--r--"));
                }
            }
        }
    }
}
