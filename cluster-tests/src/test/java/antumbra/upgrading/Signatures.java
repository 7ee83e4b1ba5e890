package antumbra.upgrading;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;

/** Writes a distribution's libraries as one small jar, without code or the members that no extension can reach. */
final class Signatures {
    private static final int VISIBLE = Opcodes.ACC_PUBLIC | Opcodes.ACC_PROTECTED;

    /** So that the same libraries always give the same bytes. */
    private static final LocalDateTime WRITTEN = LocalDateTime.of(2000, 1, 1, 0, 0);

    private Signatures() {}

    static void write(Path installation, Path jar) throws IOException {
        Map<String, byte[]> classes = new TreeMap<>();
        try (DirectoryStream<Path> libraries =
                Files.newDirectoryStream(installation.resolve("backoffice/lib/main"), "antumbra.*.jar")) {
            for (Path library : libraries) {
                read(library, classes);
            }
        }
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(jar))) {
            for (Map.Entry<String, byte[]> type : classes.entrySet()) {
                ZipEntry entry = new ZipEntry(type.getKey());
                entry.setTimeLocal(WRITTEN);
                out.putNextEntry(entry);
                out.write(type.getValue());
            }
        }
    }

    private static void read(Path library, Map<String, byte[]> classes) throws IOException {
        try (ZipFile zip = new ZipFile(library.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                // Named types stay even if they are not public, since a public one can inherit from them.
                if (entry.getName().endsWith(".class") && !entry.getName().matches(".*(\\$\\d|package-info).*")) {
                    classes.put(entry.getName(), strip(new ClassReader(zip.getInputStream(entry))));
                }
            }
        }
    }

    private static byte[] strip(ClassReader reader) {
        ClassNode type = new ClassNode();
        reader.accept(type, ClassReader.SKIP_CODE | ClassReader.SKIP_DEBUG);
        type.fields.removeIf(field -> (field.access & VISIBLE) == 0);
        type.methods.removeIf(method -> (method.access & VISIBLE) == 0);
        ClassWriter writer = new ClassWriter(0);
        type.accept(writer);
        return writer.toByteArray();
    }
}
