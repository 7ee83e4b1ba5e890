package antumbra.routing;

import java.time.Instant;
import java.util.Comparator;
import java.util.UUID;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * Says that a document once lay beneath a parent under a segment. An old path is walked step by step like a live one,
 * so one record covers all the descendants of a page that was renamed or moved.
 *
 * @param parent {@link antumbra.content.Outline#NO_PARENT} for a root
 * @param culture null for a document that does not vary
 * @param path the whole former path, for editors to read; null for a step that is recorded only so that the former
 *     path of a page that moved out from beneath it can still be walked
 */
@API(status = API.Status.INTERNAL)
public record Redirect(
        UUID id,
        UUID parent,
        String segment,
        @Nullable String culture,
        UUID document,
        @Nullable String path,
        Instant recordedAt) {
    public static final Comparator<Redirect> NEWEST_FIRST =
            Comparator.comparing(Redirect::recordedAt).reversed().thenComparing(Redirect::id);
}
