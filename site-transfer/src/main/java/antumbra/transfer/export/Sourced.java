package antumbra.transfer.export;

/** An item, with the file to name in messages about it. */
public record Sourced<T>(String file, T item) {}
