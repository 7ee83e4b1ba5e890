package antumbra.schema;

/** A tab, or a group of properties. A group inside a tab has the alias {@code tab/group}. */
public record PropertyGroup(String alias, String name, boolean tab, int sortOrder) {}
