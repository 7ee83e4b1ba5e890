package antumbra.store;

import java.util.List;
import org.apiguardian.api.API;

/** Part of a longer list, and that list's length. */
@API(status = API.Status.INTERNAL)
public record Slice<T>(long total, List<T> items) {}
