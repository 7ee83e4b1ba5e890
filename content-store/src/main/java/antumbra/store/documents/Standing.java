package antumbra.store.documents;

/** What a document or a media item passes on to everything beneath it. */
public record Standing(boolean trashed, boolean restricted) {}
