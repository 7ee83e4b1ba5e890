package antumbra.store.events;

import antumbra.content.Content;
import antumbra.schema.ContentType;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.apiguardian.api.API;

/**
 * Raised inside an action's transaction, before the change is made, on whichever node makes it. An observer must be
 * quick: the document is locked, and after three seconds it is interrupted and the change fails.
 */
@API(status = API.Status.STABLE)
public abstract sealed class ContentChanging permits ContentSaving, ContentPublishing {
    private final UUID id;
    private final ContentType type;
    private final Content content;
    private final String actor;
    private final List<String> vetoes = new ArrayList<>();

    ContentChanging(UUID id, ContentType type, Content content, String actor) {
        this.id = id;
        this.type = type;
        this.content = content;
        this.actor = actor;
    }

    public UUID id() {
        return id;
    }

    public ContentType type() {
        return type;
    }

    /** As it will be. Do not change its values. */
    public Content content() {
        return content;
    }

    public String actor() {
        return actor;
    }

    /** Stops the change. The editor is shown the message. */
    public void veto(String message) {
        vetoes.add(message);
    }

    public List<String> vetoes() {
        return List.copyOf(vetoes);
    }
}
