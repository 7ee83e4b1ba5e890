package antumbra.harness;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;

/** Makes exports to import, and opens them. A file's bytes are the characters of a Latin-1 string. */
public final class Zips {
    private Zips() {}

    /** The files beneath a folder, by their relative names. */
    public static Map<String, String> files(Path folder) {
        return Machine.unchecked(() -> {
            Map<String, String> files = new TreeMap<>();
            try (Stream<Path> paths = Files.walk(folder)) {
                for (Path path : paths.filter(Files::isRegularFile).toList()) {
                    files.put(folder.relativize(path).toString(), Files.readString(path, ISO_8859_1));
                }
            }
            return files;
        });
    }

    public static Map<String, String> files(byte[] zip) {
        return Machine.unchecked(() -> {
            Map<String, String> files = new TreeMap<>();
            try (ZipInputStream entries = new ZipInputStream(new ByteArrayInputStream(zip))) {
                for (ZipEntry entry = entries.getNextEntry(); entry != null; entry = entries.getNextEntry()) {
                    files.put(entry.getName(), new String(entries.readAllBytes(), ISO_8859_1));
                }
            }
            return files;
        });
    }

    public static byte[] of(Map<String, String> files) {
        return Machine.unchecked(() -> {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
                zip.setLevel(Deflater.BEST_SPEED);
                for (Map.Entry<String, String> file : files.entrySet()) {
                    zip.putNextEntry(new ZipEntry(file.getKey()));
                    zip.write(file.getValue().getBytes(ISO_8859_1));
                }
            }
            return bytes.toByteArray();
        });
    }
}
