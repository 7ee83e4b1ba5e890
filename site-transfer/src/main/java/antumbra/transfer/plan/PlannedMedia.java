package antumbra.transfer.plan;

import antumbra.media.Media;
import antumbra.transfer.zip.ZippedFile;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * A media item as it will be stored, with the file that the site's item has, or else one that is missing.
 *
 * @param ordered whether the export states its sort order
 * @param content its file in the archive
 */
@API(status = API.Status.INTERNAL)
public record PlannedMedia(
        String file, Media media, boolean ordered, @Nullable ZippedFile content) {}
