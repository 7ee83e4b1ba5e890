package antumbra.transfer.deploy;

import static java.util.Objects.requireNonNull;

import antumbra.content.SiteFile;
import antumbra.media.MediaFile;
import antumbra.transfer.export.Export;
import antumbra.transfer.export.ExportReader;
import antumbra.transfer.export.ExportedFile;
import antumbra.transfer.export.Findings;
import antumbra.transfer.zip.ZippedFile;
import com.azure.core.util.Context;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apiguardian.api.API;

/** Reads Umbraco Deploy's artifacts wherever they lie in an archive. Antumbra's own exports are these with more members. */
@API(status = API.Status.INTERNAL)
public final class DeployReader implements ExportReader {
    /** What is not a document or a media item is held in memory whole. */
    private static final int MAX_HELD_MB = 128;

    private static final Map<String, SiteFile.Kind> FILE_FOLDERS = Map.of(
            "template-file",
            SiteFile.Kind.TEMPLATES,
            "partial-view",
            SiteFile.Kind.PARTIALS,
            "stylesheet",
            SiteFile.Kind.STYLESHEETS,
            "script",
            SiteFile.Kind.SCRIPTS,
            "static-file",
            SiteFile.Kind.STATIC);
    private static final Pattern NODE =
            Pattern.compile("(document|media)__\\p{XDigit}{32}\\.uda", Pattern.CASE_INSENSITIVE);

    private final List<ZippedFile> files;

    private DeployReader(List<ZippedFile> files) {
        this.files = files;
    }

    public static List<ExportReader> find(List<ZippedFile> files) {
        return files.stream()
                        .anyMatch(
                                file -> file.hasExtension("uda") || file.name().equals(ArchiveWriter.MANIFEST))
                ? List.of(new DeployReader(files))
                : List.of();
    }

    static String folderOf(SiteFile.Kind kind) {
        return FILE_FOLDERS.entrySet().stream()
                .filter(folder -> folder.getValue() == kind)
                .findFirst()
                .orElseThrow()
                .getKey();
    }

    @Override
    public String describe() {
        return "the Deploy artifacts";
    }

    @Override
    public Export read(Context site, Findings findings) {
        Export export = new Export("the Deploy artifacts");
        Map<UUID, String> known = new HashMap<>(site.artifacts());
        List<Artifact> held = new ArrayList<>();
        long heldBytes = 0;
        for (ZippedFile file : distinctArtifacts(findings)) {
            Matcher node = NODE.matcher(file.name());
            Artifact artifact = node.matches() ? null : Artifact.read(file, site.migrators(), findings);
            String entity =
                    node.matches() ? node.group(1).toLowerCase(Locale.ROOT) : artifact == null ? "" : artifact.entity();
            if (entity.matches("document|media")) {
                (entity.equals("media") ? export.media : export.documents)
                        .add(new NodeArtifact(file, site.migrators(), known));
            } else if (artifact != null && !entity.equals("media-file")) {
                held.add(artifact);
                heldBytes += file.size();
            }
            if (heldBytes > (long) MAX_HELD_MB << 20) {
                findings.error(
                        file.path(),
                        "the schema, dictionary and redirects are larger than the limit of " + MAX_HELD_MB
                                + " MB in all.");
                return export;
            }
        }
        new SchemaArtifacts(held, known).addTo(export);
        for (ZippedFile file : files) {
            addFile(file, export, findings);
        }
        return export;
    }

    /** A build copies the Revision folder into its output, so of two files of one name the shallower counts. */
    private Collection<ZippedFile> distinctArtifacts(Findings findings) {
        Map<String, ZippedFile> byName = new LinkedHashMap<>();
        files.stream()
                .filter(DeployReader::isArtifact)
                .sorted(Comparator.comparingInt(
                        file -> file.path().length() - file.name().length()))
                .forEach(file -> {
                    ZippedFile first = byName.putIfAbsent(file.name().toLowerCase(Locale.ROOT), file);
                    if (first != null && !Arrays.equals(first.bytes(), file.bytes())) {
                        findings.warn(file.path(), "passed over in favour of " + first.path() + ".");
                    }
                });
        return byName.values();
    }

    private static boolean isArtifact(ZippedFile file) {
        return file.hasExtension("uda") && (file.name().contains("__") || file.beneath("media-file") == null);
    }

    private static void addFile(ZippedFile file, Export export, Findings findings) {
        if (isArtifact(file)) {
            return;
        }
        String media = file.beneathOutermost("media-file");
        if (media != null) {
            export.mediaFiles.put(MediaFile.lookupForm(media), file);
            return;
        }
        // The outermost folder decides, since a script can lie in a folder called "stylesheet".
        FILE_FOLDERS.keySet().stream()
                .filter(folder -> file.beneathOutermost(folder) != null)
                .max(Comparator.comparingInt(
                        folder -> requireNonNull(file.beneathOutermost(folder)).length()))
                .ifPresent(folder -> ExportedFile.add(
                        export,
                        file,
                        requireNonNull(FILE_FOLDERS.get(folder)),
                        requireNonNull(file.beneathOutermost(folder)),
                        findings));
    }
}
