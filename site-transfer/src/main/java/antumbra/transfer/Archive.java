package antumbra.transfer;

import antumbra.content.SiteFile;
import antumbra.model.Rejection;
import antumbra.transfer.deploy.DeployReader;
import antumbra.transfer.export.Export;
import antumbra.transfer.export.ExportReader;
import antumbra.transfer.export.ExportedFile;
import antumbra.transfer.export.Findings;
import antumbra.transfer.packages.PackageReader;
import antumbra.transfer.usync.UsyncReader;
import antumbra.transfer.zip.CheckedZip;
import antumbra.transfer.zip.ZipLimits;
import antumbra.transfer.zip.ZippedFile;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** An upload that is sound, within the limits, and holds an export. The file must stay until this is closed. */
@API(status = API.Status.INTERNAL)
public final class Archive implements Closeable {
    private static final long MAX_SINGLE_BYTES = 64 << 20;
    private static final Pattern UMBRACO_8_EXPORT = Pattern.compile("(?i)(|.*?/)uSync/v8/");

    private final CheckedZip zip;
    private final List<ExportReader> readers;

    private Archive(CheckedZip zip, List<ExportReader> readers) {
        this.zip = zip;
        this.readers = readers;
    }

    /**
     * Checks every entry of the zip and finds the export in it, without parsing any item. A package.xml or a .uda file
     * by itself is replaced by a zip that holds it.
     *
     * @throws Rejection naming the entry at fault or the limit that was passed
     * @throws IOException if the file itself cannot be read
     */
    public static Archive open(Path file) throws IOException {
        zipIfSingle(file);
        CheckedZip checked = CheckedZip.open(file, ZipLimits.forZipOf(Files.size(file)));
        try {
            List<ZippedFile> files = checked.files();
            List<ExportReader> others = Stream.concat(
                            DeployReader.find(files).stream(), PackageReader.find(files).stream())
                    .toList();
            List<ExportReader> readers = Stream.concat(
                            UsyncReader.find(files, others.isEmpty()).stream(), others.stream())
                    .toList();
            if (readers.isEmpty()
                    && files.stream()
                            .noneMatch(other -> !other.isItem()
                                    && (other.beneath("media") != null || other.beneath("wwwroot") != null))) {
                throw new Rejection(
                        Rejection.Reason.INVALID,
                        null,
                        "The zip holds no uSync export, no Deploy .uda files, no package.xml and no media folder.");
            }
            return new Archive(checked, readers);
        } catch (RuntimeException refused) {
            checked.close();
            throw refused;
        }
    }

    /** Reads the first export, and the web root's files beside it. */
    Export read(ExportReader.Context site, Findings findings) {
        Export export =
                readers.isEmpty() ? new Export("the zip") : readers.get(0).read(site, findings);
        readers.stream()
                .skip(1)
                .limit(10)
                .forEach(other -> findings.warn(
                        "the zip",
                        other.describe() + " is passed over in favour of "
                                + readers.get(0).describe() + "; import it by itself."));
        String oldRoot = zip.files().stream()
                .map(file -> UMBRACO_8_EXPORT.matcher(file.path()))
                .filter(Matcher::lookingAt)
                .map(match -> match.group(1))
                .min(Comparator.comparingInt(String::length))
                .orElse(null);
        for (ZippedFile file : zip.files()) {
            if (!addSiteFile(export, file, oldRoot, findings)
                    && file.hasExtension("zip")
                    && file.beneath("media") == null
                    && file.beneath("media-file") == null) {
                findings.omit("zips inside the upload; import each by itself");
            }
        }
        return export;
    }

    private static boolean addSiteFile(Export export, ZippedFile file, @Nullable String oldRoot, Findings findings) {
        for (SiteFile.Kind kind : SiteFile.Kind.values()) {
            String path = switch (kind) {
                case STYLESHEETS -> file.hasExtension("css") ? inWebRoot(file, "css", oldRoot) : null;
                case SCRIPTS -> file.hasExtension("js") ? inWebRoot(file, "scripts", oldRoot) : null;
                case TEMPLATES, PARTIALS -> file.hasExtension("html") ? file.beneath("Qute/" + kind) : null;
                case STATIC ->
                    file.hasExtension("txt")
                                    && (file.name().equals(file.beneath("wwwroot"))
                                            || file.path().equalsIgnoreCase(oldRoot + "robots.txt"))
                            ? file.name()
                            : null;
            };
            if (path != null) {
                ExportedFile.add(export, file, kind, path, findings);
                return true;
            }
        }
        return false;
    }

    /** Umbraco 8 has no wwwroot: its web root is the folder that holds uSync's. */
    private static @Nullable String inWebRoot(ZippedFile file, String folder, @Nullable String oldRoot) {
        String old = oldRoot + folder + "/";
        return oldRoot != null && file.path().regionMatches(true, 0, old, 0, old.length())
                ? file.path().substring(old.length())
                : file.beneath("wwwroot/" + folder);
    }

    List<ZippedFile> files() {
        return zip.files();
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }

    private static void zipIfSingle(Path file) throws IOException {
        String start;
        try (InputStream content = Files.newInputStream(file)) {
            start = new String(content.readNBytes(200), StandardCharsets.ISO_8859_1)
                    .replaceAll("[\\s\\x00\\x80-\\xff]", "");
        }
        if (!start.startsWith("<") && !start.startsWith("{")) {
            return;
        }
        if (Files.size(file) > MAX_SINGLE_BYTES) {
            throw new Rejection(
                    Rejection.Reason.TOO_LARGE,
                    "body",
                    "a file that is not a zip can be at most " + (MAX_SINGLE_BYTES >> 20) + " MB.");
        }
        byte[] bytes = Files.readAllBytes(file);
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(file))) {
            out.putNextEntry(new ZipEntry(start.startsWith("<") ? "package.xml" : "artifact.uda"));
            out.write(bytes);
        }
    }
}
