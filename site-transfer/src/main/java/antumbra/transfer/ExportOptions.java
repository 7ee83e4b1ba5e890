package antumbra.transfer;

import antumbra.store.Caller;
import antumbra.store.Territory;
import java.util.UUID;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * What to export.
 *
 * @param item a document or a media item; null for the whole site
 * @param descendants whether the item's go along
 * @param files templates, partials, stylesheets and scripts
 * @param domains whether the documents' host names go along
 * @param territory no document outside it goes along, even one that the item needs
 */
@API(status = API.Status.INTERNAL)
public record ExportOptions(
        @Nullable UUID item,
        boolean descendants,
        boolean content,
        boolean mediaFiles,
        boolean schema,
        boolean files,
        boolean domains,
        Territory territory) {
    public ExportOptions(
            @Nullable UUID item,
            boolean descendants,
            boolean content,
            boolean mediaFiles,
            boolean schema,
            boolean files,
            boolean domains,
            Caller caller) {
        this(item, descendants, content, mediaFiles, schema, files, domains, new Territory(caller));
    }
}
