package antumbra.transfer.zip;

import static java.nio.charset.StandardCharsets.UTF_8;

import antumbra.model.Rejection;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Enumeration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.apiguardian.api.API;

/** A zip whose every file has been unpacked once, and found to be intact and within the limits. */
@API(status = API.Status.INTERNAL)
public final class CheckedZip implements Closeable {
    /** What the zip format prescribes for names that are not marked as UTF-8. Any bytes are valid in it. */
    private static final Charset LEGACY_NAMES = Charset.forName("IBM437");

    private static final Pattern ABSOLUTE = Pattern.compile("/|[A-Za-z]:/");
    private static final int MAX_PATH = 1024;

    private final ZipFile zip;
    private final List<ZippedFile> files;

    private CheckedZip(ZipFile zip, List<ZippedFile> files) {
        this.zip = zip;
        this.files = files;
    }

    /** @throws Rejection naming the entry at fault or the limit that was passed */
    public static CheckedZip open(Path path, ZipLimits limits) throws IOException {
        ZipDirectory.check(path, limits);
        ZipFile zip = openWithAnyNames(path);
        try {
            List<ZippedFile> files = list(zip, Files.size(path), limits);
            byte[] buffer = new byte[1 << 16];
            for (Enumeration<? extends ZipEntry> entries = zip.entries(); entries.hasMoreElements(); ) {
                verify(zip, entries.nextElement(), buffer);
            }
            return new CheckedZip(zip, files);
        } catch (IOException | RuntimeException refused) {
            zip.close();
            throw refused;
        }
    }

    /** Sorted by path, without folders and the copies that macOS adds. */
    public List<ZippedFile> files() {
        return files;
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }

    private static ZipFile openWithAnyNames(Path path) throws IOException {
        try {
            return open(path, UTF_8);
        } catch (Rejection perhapsNotUtf8) {
            return open(path, LEGACY_NAMES);
        }
    }

    private static ZipFile open(Path path, Charset names) throws IOException {
        try {
            return new ZipFile(path.toFile(), names);
        } catch (ZipException | EOFException | IllegalArgumentException broken) {
            throw ZipDirectory.broken();
        }
    }

    /** Goes by the declared sizes, to refuse quickly; {@link #verify} then holds each entry to its own. */
    private static List<ZippedFile> list(ZipFile zip, long zipBytes, ZipLimits limits) {
        Map<String, ZippedFile> files = new TreeMap<>();
        long room = limits.unpackedBytes();
        long packedRoom = zipBytes;
        for (Enumeration<? extends ZipEntry> entries = zip.entries(); entries.hasMoreElements(); ) {
            ZipEntry entry = next(entries);
            String name = entry.getName().replace('\\', '/');
            ZippedFile file = new ZippedFile(zip, entry.getName(), path(name), entry.getSize());
            if (file.size() < 0 || file.size() > room) {
                throw ZipLimits.exceeded(null, "The zip's unpacked size", limits.unpackedBytes());
            }
            room -= file.size();
            // Entries that share their packed bytes would have them read again for each, and unpack to nothing.
            if (entry.getCompressedSize() < 0 || entry.getCompressedSize() > packedRoom) {
                throw Rejection.invalid(label(name), "the entry is damaged: it overlaps another, or the zip's end.");
            }
            packedRoom -= entry.getCompressedSize();
            if (name.endsWith("/") || isMacCopy(file.path())) {
                continue;
            }
            long itemBytes = limits.bytesOf(file);
            if (file.isItem() && file.size() > itemBytes) {
                throw ZipLimits.exceeded(label(name), "the file", itemBytes);
            }
            if (files.put(file.path(), file) != null) {
                throw Rejection.invalid(label(name), "the zip has two entries of this name.");
            }
        }
        return List.copyOf(files.values());
    }

    private static ZipEntry next(Enumeration<? extends ZipEntry> entries) {
        try {
            return entries.nextElement();
        } catch (IllegalArgumentException undecodable) {
            throw ZipDirectory.broken();
        }
    }

    private static String path(String name) {
        List<String> parts = List.of(name.split("/", -1));
        if (ABSOLUTE.matcher(name).lookingAt() || parts.contains("..")) {
            throw Rejection.invalid(label(name), "the entry leaves the zip's folder.");
        }
        if (name.length() > MAX_PATH || name.indexOf('\0') >= 0) {
            throw Rejection.invalid(
                    label(name), "an entry's name cannot have a NUL or more than " + MAX_PATH + " characters.");
        }
        return parts.stream()
                .filter(part -> !part.isEmpty() && !part.equals("."))
                .collect(Collectors.joining("/"));
    }

    private static boolean isMacCopy(String path) {
        String rooted = "/" + path.toLowerCase(Locale.ROOT);
        return rooted.contains("/__macosx/") || rooted.startsWith("/._", rooted.lastIndexOf('/'));
    }

    private static void verify(ZipFile zip, ZipEntry entry, byte[] buffer) throws IOException {
        String name = label(entry.getName());
        CRC32 checksum = new CRC32();
        long size = 0;
        try (InputStream in = zip.getInputStream(entry)) {
            for (int read = in.read(buffer); read >= 0 && size <= entry.getSize(); read = in.read(buffer)) {
                size += read;
                checksum.update(buffer, 0, read);
            }
        } catch (ZipException | EOFException damaged) {
            throw Rejection.invalid(name, "the entry is damaged and cannot be unpacked.");
        }
        if (size != entry.getSize()) {
            throw Rejection.invalid(name, "the entry does not unpack to the size that the zip states.");
        }
        if (checksum.getValue() != entry.getCrc()) {
            throw Rejection.invalid(name, "the entry is damaged: its CRC does not match.");
        }
    }

    /** An entry's name, fit for a message. */
    static String label(String name) {
        return name.codePoints()
                .limit(MAX_PATH)
                .map(character -> character == 0 ? 0xFFFD : character)
                .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
                .toString();
    }
}
