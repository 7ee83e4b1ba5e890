package antumbra.api;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Map;
import java.util.UUID;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** A document as an editor of one language sees it. Only Antumbra implements this, and may add to it. */
@API(status = API.Status.STABLE)
public interface Draft {
    UUID id();

    /** The alias of its type. */
    String contentType();

    @Nullable
    UUID parentId();

    /** Null where it has not been created in that language. */
    @Nullable
    String name();

    /** Where it is live in that language; null if it is not. */
    @Nullable
    String path();

    boolean isTrashed();

    /** It rises with every change. */
    long revision();

    /** By property alias, in the form that a save takes. An empty property has a JSON null. */
    Map<String, JsonNode> values();
}
