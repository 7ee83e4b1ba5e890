package antumbra.transfer.export;

import org.apiguardian.api.API;

/** An item, with the file to name in messages about it. */
@API(status = API.Status.INTERNAL)
public record Sourced<T>(String file, T item) {}
