package antumbra.transfer;

import antumbra.files.FileSource;
import antumbra.media.Media;
import antumbra.media.MediaFile;
import antumbra.media.MediaUrls;
import antumbra.store.Edit;
import antumbra.store.media.MediaFileManager;
import antumbra.store.media.MediaImport;
import antumbra.transfer.export.Findings;
import antumbra.transfer.plan.PlannedMedia;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Brings an import's media files into the store, before any item has them. */
final class MediaStaging {
    /** @param source where its file is to come from; null if it has none, keeps the site's, or lacks it */
    private record Item(PlannedMedia planned, @Nullable FileSource source) {}

    private final List<Item> items = new ArrayList<>();
    private final Map<UUID, MediaFile> brought = new HashMap<>();
    private final Map<UUID, MediaFile> stored = new HashMap<>();
    private final MediaFileManager files;
    private final Path temporary;

    /** Finds each file in the archive, on the site's own item, or in the store, and warns of the rest. */
    MediaStaging(List<PlannedMedia> media, MediaFileManager files, Path temporary, Findings findings) {
        this.files = files;
        this.temporary = temporary;
        for (PlannedMedia planned : media) {
            MediaFile file = planned.media().file();
            boolean lacking = file != null && file.key() == null;
            FileSource source = planned.content() != null
                    ? planned.content().source()
                    : file != null && lacking ? files.unclaimed(file.path()) : null;
            if (file != null && lacking && source == null) {
                findings.warn(planned.file(), "the file " + MediaUrls.STORED + file.path() + " is missing.");
            }
            items.add(new Item(planned, source));
        }
    }

    void stage(boolean dryRun, Progress progress) throws IOException {
        progress.begin("storing media files", items.size());
        for (Item item : items) {
            MediaFile had = item.planned().media().file();
            FileSource source = item.source();
            if (had != null
                    && source != null
                    && !(had.key() != null
                            && had.bytes() == source.size()
                            && had.sha256().equals(source.sha256()))) {
                bring(item.planned(), had.path(), source, dryRun);
            }
            progress.advance(1);
        }
    }

    private void bring(PlannedMedia planned, String path, FileSource source, boolean dryRun) throws IOException {
        UUID id = planned.media().id();
        Path copy = Files.createDirectories(temporary).resolve("import-" + UUID.randomUUID());
        try (InputStream content = source.open()) {
            Files.copy(content, copy);
            MediaFile file = files.inspect(path, copy);
            if (planned.content() == null) {
                file = file.at(path, path);
            } else if (!dryRun) {
                file = files.store(file, FileSource.of(copy));
                stored.put(id, file);
            }
            brought.put(id, file);
        } finally {
            Files.deleteIfExists(copy);
        }
    }

    void switchOn(Edit edit, Duration keepReplaced, Outcomes outcomes) {
        MediaImport library = new MediaImport(edit, keepReplaced);
        for (Item item : items) {
            Media media = item.planned().media();
            outcomes.add(
                    "media",
                    media.id(),
                    media.name(),
                    library.put(
                            media.withFile(brought.getOrDefault(media.id(), media.file()), media.updateDate()),
                            item.planned().ordered(),
                            stored.containsKey(media.id())
                                    ? MediaImport.Origin.STORED
                                    : brought.containsKey(media.id())
                                            ? MediaImport.Origin.ADOPTED
                                            : MediaImport.Origin.KEPT));
        }
        library.finish();
    }

    void discard() {
        files.giveUp(List.copyOf(stored.values()));
    }
}
