package antumbra.files;

import java.time.Instant;

/** What a file system knows of a file without reading it. */
public record StoredFile(String path, long size, Instant modified) {}
