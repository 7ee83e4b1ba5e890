package antumbra.backoffice.exports;

import static java.util.Objects.requireNonNullElse;

import antumbra.backoffice.access.CallersStore;
import antumbra.model.Rejection;
import antumbra.store.Territory;
import antumbra.transfer.ExportOptions;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.QueryParam;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The query parameters that say what to export. */
public final class ExportQuery {
    @QueryParam("id")
    @Nullable
    UUID id;

    @QueryParam("descendants")
    @DefaultValue("true")
    boolean descendants;

    @QueryParam("content")
    @DefaultValue("true")
    boolean content;

    @QueryParam("mediaFiles")
    @DefaultValue("true")
    boolean mediaFiles;

    @QueryParam("schema")
    @DefaultValue("true")
    boolean schema;

    /** Templates, stylesheets and scripts; by default only with the whole site. */
    @QueryParam("files")
    @Nullable
    Boolean files;

    /** For a caller who is limited to a branch, that branch is the whole. */
    ExportOptions options(CallersStore store) {
        Territory territory = store.territory();
        UUID item = id == null ? territory.top() : id;
        store.requireInBranch("id", item);
        boolean withFiles = requireNonNullElse(files, item == null);
        if (withFiles && territory.top() != null) {
            throw Rejection.forbidden("files", "they belong to the whole site, and you are limited to a branch.");
        }
        return new ExportOptions(item, descendants, content, mediaFiles, schema, withFiles, true, territory);
    }
}
