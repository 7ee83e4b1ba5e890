package antumbra.json;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import antumbra.media.Framing;
import antumbra.media.Media;
import antumbra.media.MediaFile;
import antumbra.media.MediaUrls;
import antumbra.model.Json;
import antumbra.schema.ContentType;
import com.fasterxml.jackson.databind.node.ObjectNode;

/** Media in the Delivery API's shapes. */
record MediaJson(ContentSource site, MediaUrls urls) {
    ObjectNode picked(Media media, Framing own, ObjectNode properties) {
        ContentType type = type(media);
        MediaFile file = media.file();
        MediaFile.Picture picture = file == null ? null : file.picture();
        ObjectNode json = Json.object()
                .put("id", media.id().toString())
                .put("name", media.name())
                .put("mediaType", type.alias())
                .put("url", url(media))
                .put("extension", file == null ? null : file.extension())
                .put("width", picture == null ? null : picture.width())
                .put("height", picture == null ? null : picture.height())
                .put("bytes", file == null || file.key() == null ? null : file.bytes());
        json.set("properties", properties);
        Framing items = media.framing(site.schema(), type);
        Framing framing = own.over(requireNonNullElse(items, Framing.NONE));
        json.set("focalPoint", Json.MAPPER.valueToTree(framing.focalPoint()));
        return json.set(
                "crops", items == null && framing.crops().isEmpty() ? null : Json.MAPPER.valueToTree(framing.crops()));
    }

    ObjectNode whole(Media media, ObjectNode properties) {
        return picked(media, Framing.NONE, properties)
                .put("createDate", ContentJson.date(media.createDate()))
                .put("updateDate", ContentJson.date(media.updateDate()));
    }

    /** Empty for a folder. */
    String url(Media media) {
        return media.file() == null ? "" : urls.of(media.file());
    }

    ContentType type(Media media) {
        return requireNonNull(site.schema().contentType(media.mediaType()));
    }
}
