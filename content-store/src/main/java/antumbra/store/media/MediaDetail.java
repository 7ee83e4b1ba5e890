package antumbra.store.media;

import antumbra.media.Framing;
import antumbra.media.MediaFile;
import antumbra.media.MediaUrls;
import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * A media item as an editor sees it.
 *
 * @param revision rises with every change; it is the item's ETag
 * @param file null for a folder
 */
@API(status = API.Status.INTERNAL)
public record MediaDetail(
        UUID id,
        String name,
        String mediaType,
        @Nullable UUID parentId,
        int sortOrder,
        boolean trashed,
        boolean hasChildren,
        long revision,
        Instant createDate,
        Instant updateDate,
        @Nullable FileDetail file,
        Framing.@Nullable FocalPoint focalPoint,
        List<Framing.Crop> crops,
        Map<String, JsonNode> values) {
    /**
     * What is known of the item's file.
     *
     * @param version for {@code ?v=}; it changes with the bytes
     * @param missing whether an import brought the item without it
     */
    public record FileDetail(
            String url,
            String version,
            boolean missing,
            String contentType,
            long bytes,
            String sha256,
            @Nullable Integer width,
            @Nullable Integer height) {
        static FileDetail of(MediaFile file, MediaUrls urls) {
            MediaFile.Picture picture = file.picture();
            return new FileDetail(
                    urls.of(file),
                    file.version(),
                    file.key() == null,
                    file.contentType(),
                    file.bytes(),
                    file.sha256(),
                    picture == null ? null : picture.width(),
                    picture == null ? null : picture.height());
        }
    }
}
