package antumbra.store.events;

import antumbra.content.Content;
import antumbra.schema.ContentType;
import java.util.UUID;
import org.apiguardian.api.API;

/** A document is about to be published, by an editor, a schedule or a release. */
@API(status = API.Status.STABLE)
public final class ContentPublishing extends ContentChanging {
    public ContentPublishing(UUID id, ContentType type, Content content, String actor) {
        super(id, type, content, actor);
    }
}
