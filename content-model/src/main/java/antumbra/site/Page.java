package antumbra.site;

import antumbra.content.Outline;
import antumbra.content.Variant;
import antumbra.schema.ContentType;
import java.util.UUID;
import org.apiguardian.api.API;

/**
 * A document that is visible in one language.
 *
 * @param level 1 for a root
 */
@API(status = API.Status.STABLE)
public record Page(Outline outline, ContentType type, String culture, Variant variant, int level) {
    public UUID id() {
        return outline.id();
    }

    public String name() {
        return variant.name();
    }
}
