package antumbra.transfer.export;

import antumbra.content.SiteFile;
import antumbra.model.Texts;
import antumbra.transfer.zip.ZippedFile;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.apiguardian.api.API;

/** A template, a partial, a stylesheet or a script, which is read when it is needed. */
@API(status = API.Status.INTERNAL)
public record ExportedFile(String file, SiteFile.Kind kind, String path, Supplier<String> text) {
    private static final Pattern RAZOR = Pattern.compile(".*\\.(?:cs|vb)html", Pattern.CASE_INSENSITIVE);

    /** Adds a file of the archive to the export, or says why not. */
    public static void add(Export export, ZippedFile file, SiteFile.Kind kind, String path, Findings findings) {
        if (RAZOR.matcher(path).matches()) {
            findings.omit("Razor files");
        } else if (file.size() > SiteFile.MAX_MEGABYTES << 20) {
            findings.warn(file.path(), "not imported, since it is larger than " + SiteFile.MAX_MEGABYTES + " MB.");
        } else {
            export.siteFiles.add(new ExportedFile(file.path(), kind, path, () -> Texts.decode(file.bytes())));
        }
    }
}
