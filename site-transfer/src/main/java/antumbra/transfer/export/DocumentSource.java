package antumbra.transfer.export;

import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Where one document or media item can be read from, any number of times. It holds none of the document's values. */
@API(status = API.Status.INTERNAL)
public interface DocumentSource {
    String file();

    /** Roughly how many bytes reading it takes. */
    long size();

    /** Null if it turns out not to be a document, or is too faulty to read. */
    @Nullable
    ExportedDocument read(Findings findings);
}
