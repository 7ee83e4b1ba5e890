package antumbra.transfer.plan;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import antumbra.content.Variant;
import antumbra.files.FilePaths;
import antumbra.media.Framing;
import antumbra.media.Media;
import antumbra.media.MediaFile;
import antumbra.media.MediaUrls;
import antumbra.model.Ids;
import antumbra.model.Json;
import antumbra.model.Rejection;
import antumbra.schema.BuiltInSchema;
import antumbra.schema.ContentType;
import antumbra.schema.Schema;
import antumbra.transfer.export.DocumentSource;
import antumbra.transfer.export.ExportedDocument;
import antumbra.transfer.export.Findings;
import antumbra.transfer.zip.ZippedFile;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Works out an import's media items, and which file of the archive is whose. */
final class MediaPlan {
    private static final String UPLOADS = "Uploaded files";

    private final Map<UUID, DocumentContent.Read> items = new HashMap<>();
    private final Set<String> paths = new HashSet<>();
    private final List<PlannedMedia> planned = new ArrayList<>();
    private final TreePlan tree;
    private final ArchivedMedia archived;
    private final TargetSite site;
    private final Findings findings;

    MediaPlan(ArchivedMedia archived, TargetSite site, Findings findings) {
        this.archived = archived;
        this.site = site;
        this.findings = findings;
        tree = new TreePlan(site::mediaStandings, findings);
    }

    void add(DocumentSource source, ExportedDocument item, DocumentContent.@Nullable Read read) {
        tree.add(source, item);
        if (read != null) {
            items.put(item.place().id(), read);
        }
    }

    boolean contains(UUID id) {
        return tree.contains(id);
    }

    /**
     * @param named the paths that documents name by address alone, each with a file that does
     * @param fillsGaps whether to give the site's own items the files that they lack
     */
    List<PlannedMedia> finish(Map<String, String> named, Schema schema, boolean fillsGaps) {
        List<PlannedDocument> ordered = tree.parentsFirst().stream()
                .filter(item -> items.containsKey(item.id()))
                .toList();
        Map<UUID, Media> own = site.mediaAmong(ordered.stream().map(PlannedDocument::id));
        ordered.forEach(item -> plan(item, requireNonNull(items.get(item.id())), own.get(item.id())));
        site.mediaAt(paths.stream()).forEach((path, other) -> {
            if (!own.containsKey(other.id())) {
                findings.error(
                        MediaUrls.STORED + path,
                        "the site's media item " + other.id()
                                + " has this address already; delete that, or import into an empty site.");
            }
        });

        Map<String, Media> elsewhere = site.mediaAt(Stream.concat(named.keySet().stream(), archived.rest().stream()));
        named.forEach((path, file) -> {
            if (!paths.contains(MediaFile.lookupForm(path)) && !elsewhere.containsKey(MediaFile.lookupForm(path))) {
                adopt(path, file, schema);
            }
        });
        for (String path : archived.rest()) {
            Media item = elsewhere.get(path);
            MediaFile file = item == null ? null : item.file();
            if (item != null && file != null && file.key() == null && fillsGaps) {
                planned.add(new PlannedMedia(path, item, true, archived.take(path)));
            } else if (item == null && fillsGaps) {
                findings.omit("media files that no item has");
            }
        }
        return planned;
    }

    private void plan(PlannedDocument place, DocumentContent.Read read, @Nullable Media own) {
        ExportedDocument exported = read.exported();
        String source = place.source().file();
        JsonNode value = Json.unwrap(exported.draft().values().stream()
                .filter(one -> one.alias().equalsIgnoreCase(Media.FILE_PROPERTY))
                .map(ExportedDocument.Value::value)
                .findFirst()
                .orElse(NullNode.getInstance()));
        String url = (value.isObject() ? Json.member(value, "src") : value)
                .asText("")
                .strip();
        String path = url.replaceFirst("(?i)^(?:.*?/media/|https?://[^/]*/|~?/+)", "");
        String fault = url.isEmpty() ? null : FilePaths.fault(path);
        if (fault != null) {
            findings.warn(source, "the file " + Rejection.quote(url) + " is not imported: " + fault);
        }
        MediaFile file = null;
        ZippedFile content = null;
        if (!url.isEmpty() && fault == null) {
            content = archived.take(path);
            file = MediaFile.missing(path);
            if (!paths.add(MediaFile.lookupForm(path))) {
                file = MediaFile.missing(place.id() + "/" + file.fileName());
                findings.warn(
                        source,
                        "another item has the file " + url + " too, so this one's is at " + MediaUrls.STORED
                                + file.path() + ".");
            }
            MediaFile had = own == null ? null : own.file();
            file = had != null && (content != null || had.path().equalsIgnoreCase(file.path()))
                    ? had.at(file.path(), had.key())
                    : file;
        }
        Variant name = read.draft().variants().get(0);
        Integer order = exported.place().sortOrder();
        planned.add(new PlannedMedia(
                source,
                new Media(
                        place.id(),
                        place.parentId(),
                        read.type().id(),
                        requireNonNullElse(order, 0),
                        place.trashed() ? Instant.EPOCH : null,
                        name.name(),
                        exported.createDate(),
                        name.updateDate(),
                        file,
                        Framing.of(value),
                        read.draft().values()),
                order != null,
                content));
    }

    /** Only a media item's file is served, so one that belongs to a document's upload field gets an item. */
    private void adopt(String path, String source, Schema schema) {
        ContentType folder = schema.mediaType(BuiltInSchema.FOLDER.alias());
        ContentType type = schema.mediaType(BuiltInSchema.FILE.alias());
        ZippedFile content =
                folder == null || type == null || FilePaths.fault(path) != null ? null : archived.take(path);
        if (folder == null || type == null || content == null) {
            findings.warn(
                    source,
                    "it links to the file " + MediaUrls.STORED + path
                            + ", which is neither in the export nor on the site.");
            return;
        }
        UUID parent = Media.UPLOADED_FILES;
        MediaFile file = MediaFile.missing(path);
        if (paths.add(UPLOADS) && site.mediaAmong(Stream.of(parent)).isEmpty()) {
            planned.add(new PlannedMedia(
                    source,
                    new Media(
                            parent,
                            null,
                            folder.id(),
                            0,
                            null,
                            UPLOADS,
                            Instant.EPOCH,
                            Instant.EPOCH,
                            null,
                            Framing.NONE,
                            List.of()),
                    false,
                    null));
        }
        paths.add(MediaFile.lookupForm(path));
        planned.add(new PlannedMedia(
                source,
                new Media(
                        Ids.derive("media", path),
                        parent,
                        type.id(),
                        0,
                        null,
                        file.fileName(),
                        Instant.EPOCH,
                        Instant.EPOCH,
                        file,
                        Framing.NONE,
                        List.of()),
                false,
                content));
    }
}
