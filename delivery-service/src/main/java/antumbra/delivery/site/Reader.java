package antumbra.delivery.site;

import antumbra.schema.ContentType;
import java.util.Set;
import java.util.UUID;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Who is reading, as far as it changes what there is to see.
 *
 * @param preview whether drafts stand in for published versions
 * @param drafts the only documents whose drafts a preview shows; null for all
 * @param serves  whether pages of a type may be served
 */
public record Reader(
        boolean preview,
        @Nullable String segment,
        Predicate<ContentType> serves,
        @Nullable Set<UUID> drafts) {
    boolean seesDraftOf(UUID document) {
        return preview && (drafts == null || drafts.contains(document));
    }
}
