package antumbra.store.media;

import antumbra.editors.ContentLimits;
import antumbra.media.Media;
import antumbra.model.Json;
import antumbra.model.Rejection;
import antumbra.store.Edit;
import antumbra.store.Quota;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The limits on a media item's values and crops. An item that is past one may be changed if these do not grow. */
final class MediaLimits {
    private MediaLimits() {}

    static void check(Edit edit, @Nullable Media before, Media after) {
        long growth =
                Quota.checkItem(edit, "media item", after.name(), before == null ? null : json(before), json(after));
        String excess = excess(edit, after);
        if (excess != null && (before == null || growth > 0 || !isPastLimits(edit, before))) {
            edit.pastLimit(
                    null,
                    "The media item " + Rejection.quote(after.name()) + " is too large: it holds " + excess + ".");
        }
    }

    private static boolean isPastLimits(Edit edit, Media media) {
        return ContentLimits.excess(Quota.bytes(json(media)), ContentLimits.MAX_SETTING_MEGABYTES) != null
                || excess(edit, media) != null;
    }

    private static @Nullable String excess(Edit edit, Media media) {
        return media.values().isEmpty() ? null : ContentLimits.excess(Json.bytes(media.values()), edit::keepAlive);
    }

    private static String json(Media media) {
        return Json.storable("values", List.of(media.values(), media.framing()));
    }
}
