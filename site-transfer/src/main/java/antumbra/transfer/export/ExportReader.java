package antumbra.transfer.export;

import antumbra.schema.Schema;
import antumbra.transfer.migrators.JsonMigrator;
import java.util.Map;
import java.util.UUID;
import org.apiguardian.api.API;

/** An export that has been found in an archive. There is one implementation for each format. */
@API(status = API.Status.INTERNAL)
public interface ExportReader {
    /** What a reader may need to know of the site that is imported into. */
    record Context(Schema schema, Map<UUID, String> artifacts, Iterable<JsonMigrator> migrators) {}

    /** The format and where it lies, for messages. */
    String describe();

    /** Reads everything but the documents. A faulty item is reported, and the rest is still read. */
    Export read(Context site, Findings findings);
}
