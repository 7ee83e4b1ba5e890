package antumbra.backoffice.exports;

import static java.util.Objects.requireNonNullElse;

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

    ExportOptions options() {
        return new ExportOptions(
                id, descendants, content, mediaFiles, schema, requireNonNullElse(files, id == null), true);
    }
}
