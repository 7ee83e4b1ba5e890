package antumbra.store;

import org.apiguardian.api.API;

/** An action's result, and the position from which every replica shows it. */
@API(status = API.Status.INTERNAL)
public record Committed<T>(long position, T result) {}
