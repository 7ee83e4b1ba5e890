package antumbra.transfer.plan;

import antumbra.media.MediaFile;
import antumbra.transfer.export.Export;
import antumbra.transfer.zip.ZippedFile;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds media files in an archive, wherever their folder lies. */
final class ArchivedMedia {
    private final Map<String, ZippedFile> inMediaFolder = new LinkedHashMap<>();
    private final Map<String, ZippedFile> byLastFolder = new HashMap<>();
    private final Set<ZippedFile> taken = new HashSet<>();

    ArchivedMedia(Export export, List<ZippedFile> files) {
        inMediaFolder.putAll(export.mediaFiles);
        Set<ZippedFile> placed = Set.copyOf(export.mediaFiles.values());
        for (ZippedFile file : files) {
            if (!file.isItem() && !placed.contains(file) && !file.name().startsWith(".")) {
                String path = file.beneath("media");
                if (path != null) {
                    inMediaFolder.putIfAbsent(MediaFile.lookupForm(path), file);
                }
                byLastFolder.putIfAbsent(lastFolderOn(file.path()), file);
            }
        }
    }

    boolean isEmpty() {
        return inMediaFolder.isEmpty();
    }

    @Nullable
    ZippedFile take(String path) {
        ZippedFile file = inMediaFolder.getOrDefault(MediaFile.lookupForm(path), byLastFolder.get(lastFolderOn(path)));
        if (file != null) {
            taken.add(file);
        }
        return file;
    }

    /** The paths of the files in media folders that nothing has taken. */
    List<String> rest() {
        return inMediaFolder.entrySet().stream()
                .filter(file -> !taken.contains(file.getValue()))
                .map(Map.Entry::getKey)
                .toList();
    }

    private static String lastFolderOn(String path) {
        return MediaFile.lookupForm(path.substring(path.lastIndexOf('/', path.lastIndexOf('/') - 1) + 1));
    }
}
