package antumbra.backoffice.exports;

import static java.util.Objects.requireNonNullElse;

import antumbra.backoffice.access.CallersStore;
import antumbra.model.ProblemCode;
import antumbra.model.Rejection;
import antumbra.store.Caller;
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
        Caller caller = store.caller();
        UUID item = id == null ? caller.branch() : id;
        store.requireInBranch("id", item);
        boolean withFiles = requireNonNullElse(files, item == null);
        if (withFiles && caller.branch() != null) {
            throw new Rejection(
                    ProblemCode.OUTSIDE_BRANCH,
                    "files",
                    "they belong to the whole site, and you are limited to a branch.");
        }
        return new ExportOptions(item, descendants, content, mediaFiles, schema, withFiles, true, caller);
    }
}
