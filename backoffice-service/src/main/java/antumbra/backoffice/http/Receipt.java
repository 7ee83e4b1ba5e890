package antumbra.backoffice.http;

/** The position from which every replica shows a change. Send it as {@code Antumbra-Min-Position} to read your write. */
public record Receipt(long position) {}
