package antumbra.store.events;

import antumbra.content.Content;
import antumbra.schema.ContentType;
import java.util.UUID;
import org.apiguardian.api.API;

/** A draft is about to be created or saved. */
@API(status = API.Status.STABLE)
public final class ContentSaving extends ContentChanging {
    public ContentSaving(UUID id, ContentType type, Content content, String actor) {
        super(id, type, content, actor);
    }
}
