package antumbra.backoffice.http;

import java.util.UUID;

/** The id of what was created, and the position from which every replica knows it. */
public record Created(UUID id, long position) {}
