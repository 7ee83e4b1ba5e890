package antumbra.transfer.usync;

import static java.nio.charset.StandardCharsets.UTF_8;

import antumbra.content.Outline;
import antumbra.model.Ids;
import antumbra.model.Rejection;
import antumbra.model.Texts;
import antumbra.transfer.export.DateSpellings;
import antumbra.transfer.export.Findings;
import antumbra.transfer.xml.Xml;
import antumbra.transfer.xml.XmlElement;
import antumbra.transfer.zip.ZippedFile;
import java.net.URLDecoder;
import java.time.Instant;
import java.util.Locale;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One parsed file. Its methods report a faulty field and return a stand-in, so that one pass finds every fault; an
 * import with errors never stores anything.
 */
record Item(String file, XmlElement root, Findings findings) {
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
    @Nullable
    UUID reference(String field, String text) {
        UUID key = parseKey(text);
        if (key == null && !text.isEmpty()) {
            expected(field, "a GUID", text);
        }
        return Outline.NO_PARENT.equals(key) ? null : key;
    }

    boolean flag(XmlElement element) {
        return flag(element.name(), element.text());
    }

    boolean flag(String field, String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "true", "1", "yes" -> true;
            case "false", "0", "no", "" -> false;
            default -> {
                expected(field, "true or false", text);
                yield false;
            }
        };
    }

    int sortOrder(String text) {
        try {
            return text.isEmpty() ? 0 : Integer.parseInt(text);
        } catch (NumberFormatException notANumber) {
            expected("SortOrder", "a whole number", text);
            return 0;
        }
    }

    /** Null if the element is blank. */
    @Nullable
    Instant date(XmlElement element) {
        if (element.text().isEmpty()) {
            return null;
        }
        try {
            Instant date = DateSpellings.parse(element.name(), element.text());
            if (date != null) {
                return date;
            }
            expected(element.name(), "a date such as 2031-05-17T18:30:00", element.text());
        } catch (Rejection ambiguous) {
            error(ambiguous.getMessage());
        }
        return Instant.EPOCH;
    }

    /** The first of the candidates that is not blank. */
    String name(String field, String... candidates) {
        try {
            return Texts.name(
                    field,
                    Stream.of(candidates)
                            .filter(name -> !name.isBlank())
                            .findFirst()
                            .orElse(null));
        } catch (Rejection unfit) {
            error(unfit.getMessage());
            return "";
        }
    }

    /** The folder of the editors' tree, whose parts uSync writes URL-encoded. */
    @Nullable
    String folder() {
        String folder = info().optional("Folder");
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

    void expected(String field, String expected, String text) {
        error(field + ": expected " + expected + ", but got " + Rejection.quote(text) + ".");
    }

    void error(String message) {
        findings.error(file, message);
    }

    void warn(String message) {
        findings.warn(file, message);
    }

    private static @Nullable UUID parseKey(String text) {
        return Ids.parse(text.startsWith("{") && text.endsWith("}") ? text.substring(1, text.length() - 1) : text);
    }
}
