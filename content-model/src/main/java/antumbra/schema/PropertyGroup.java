package antumbra.schema;

import org.apiguardian.api.API;

/** A tab, or a group of properties. A group inside a tab has the alias {@code tab/group}. */
@API(status = API.Status.STABLE)
public record PropertyGroup(String alias, String name, boolean tab, int sortOrder) {}
