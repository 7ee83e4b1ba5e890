package antumbra.transfer.plan;

import antumbra.media.Media;
import antumbra.transfer.zip.ZippedFile;
import org.jspecify.annotations.Nullable;

/**
 * A media item as it will be stored, with the file that the site's item has, or else one that is missing.
 *
 * @param ordered whether the export states its sort order
 * @param content its file in the archive
 */
public record PlannedMedia(
        String file, Media media, boolean ordered, @Nullable ZippedFile content) {}
