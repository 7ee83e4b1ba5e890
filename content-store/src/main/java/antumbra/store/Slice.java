package antumbra.store;

import java.util.List;

/** Part of a longer list, and that list's length. */
public record Slice<T>(long total, List<T> items) {}
