package antumbra.store.documents;

import org.apiguardian.api.API;

/** What a document or a media item passes on to everything beneath it. */
@API(status = API.Status.INTERNAL)
public record Standing(boolean trashed, boolean restricted) {}
