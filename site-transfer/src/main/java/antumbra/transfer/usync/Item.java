package antumbra.transfer.usync;

import static java.nio.charset.StandardCharsets.UTF_8;

import antumbra.content.Outline;
import antumbra.model.Ids;
import antumbra.model.Rejection;
import antumbra.model.Texts;
import antumbra.transfer.export.Fields;
import antumbra.transfer.export.Findings;
import antumbra.transfer.xml.Xml;
import antumbra.transfer.xml.XmlElement;
import antumbra.transfer.zip.ZippedFile;
import java.net.URLDecoder;
import java.time.Instant;
import java.util.UUID;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** One element of uSync's XML or of a package's, in the file that it comes from. */
@API(status = API.Status.INTERNAL)
public record Item(String file, XmlElement root, Findings findings) implements Fields {
    private static final String TOMBSTONE = "Empty";

    /** Reads one kind of item; gives null for one that is left out. */
    @FunctionalInterface
    interface Reader<T> {
        @Nullable
        T read(Item item);
    }

    /**
     * Null for a tombstone, or a file that is something else or too faulty to read.
     *
     * @param element the root element to expect, or null for any
     */
    static <T> @Nullable T read(ZippedFile file, @Nullable String element, Reader<T> reader, Findings findings) {
        try {
            XmlElement root = Xml.parse(file.path(), file.bytes());
            if (root.is(TOMBSTONE)) {
                if (root.attribute("Change").equalsIgnoreCase("Delete")) {
                    findings.omit("deletions that the export records");
                }
                return null;
            }
            if (element != null && !root.is(element)) {
                findings.warn(
                        file.path(), "not imported, since it holds <" + root.name() + ">, not <" + element + ">.");
                return null;
            }
            return reader.read(new Item(file.path(), root, findings));
        } catch (Rejection unreadable) {
            findings.error(unreadable);
            return null;
        }
    }

    /** For files that are not imported, whose faults therefore stop nothing. */
    static boolean isTombstone(ZippedFile file) {
        try {
            return Xml.parse(file.path(), file.bytes()).is(TOMBSTONE);
        } catch (Rejection unreadable) {
            return false;
        }
    }

    XmlElement info() {
        return root.child("Info");
    }

    /** The item's own key. Nothing can stand in for it, so this throws. */
    UUID key() {
        UUID key = parseKey(root.attribute("Key"));
        if (key == null || key.equals(Outline.NO_PARENT)) {
            throw Rejection.invalid(
                    file, "Key: expected a GUID, but got " + Rejection.quote(root.attribute("Key")) + ".");
        }
        return key;
    }

    /** Null for a blank or all-zero key. */
    public @Nullable UUID reference(String field, String text) {
        UUID key = parseKey(text);
        if (key == null && !text.isEmpty()) {
            expected(field, "a GUID", text);
        }
        return Outline.NO_PARENT.equals(key) ? null : key;
    }

    boolean flag(XmlElement element) {
        return flag(element.name(), element.text());
    }

    /** Null if the element is blank. */
    @Nullable
    Instant date(XmlElement element) {
        return date(element.name(), element.text());
    }

    /** The folder of the editors' tree, whose parts uSync writes URL-encoded. */
    @Nullable
    String folder() {
        String folder = root.attribute("Folders").isEmpty() ? info().optional("Folder") : root.attribute("Folders");
        if (folder == null) {
            return null;
        }
        try {
            String decoded = URLDecoder.decode(folder, UTF_8);
            Texts.check(file + ": Folder", decoded);
            return decoded;
        } catch (IllegalArgumentException notEncoded) {
            return folder;
        }
    }

    private static @Nullable UUID parseKey(String text) {
        return Ids.parse(text.startsWith("{") && text.endsWith("}") ? text.substring(1, text.length() - 1) : text);
    }
}
