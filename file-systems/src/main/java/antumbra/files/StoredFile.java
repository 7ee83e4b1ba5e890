package antumbra.files;

import java.time.Instant;
import org.apiguardian.api.API;

/** What a file system knows of a file without reading it. */
@API(status = API.Status.STABLE)
public record StoredFile(String path, long size, Instant modified) {}
