package antumbra.store;

/** An action's result, and the position from which every replica shows it. */
public record Committed<T>(long position, T result) {}
