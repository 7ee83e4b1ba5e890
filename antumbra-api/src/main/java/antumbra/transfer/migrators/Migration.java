package antumbra.transfer.migrators;

import antumbra.editors.PropertyEditors;
import antumbra.schema.ContentType;
import antumbra.schema.DataType;
import antumbra.schema.Schema;
import org.apiguardian.api.API;

/** What a migrator may ask of the import. */
@API(status = API.Status.STABLE)
public interface Migration {
    /** While the schema is migrated, the site's with the export's as it came; afterwards, as it will be. */
    Schema schema();

    PropertyEditors editors();

    /** Imports one more data type, unless the export or the site has its key. Only while the schema is migrated. */
    void add(DataType type);

    /** The same for a content type. */
    void add(ContentType type);

    /** Adds a warning about the file that is being migrated. */
    void warn(String message);

    /** Counts one thing that is not carried over. */
    void omit(String kind);
}
