package antumbra.api;

import antumbra.model.Json;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** What to change in one language of a draft. Whatever it does not mention stays as it is. It is immutable. */
@API(status = API.Status.STABLE)
public final class DraftChange {
    private final @Nullable String name;
    private final @Nullable String culture;
    private final @Nullable Long revision;
    private final Map<String, JsonNode> values;

    private DraftChange(
            @Nullable String name, @Nullable String culture, @Nullable Long revision, Map<String, JsonNode> values) {
        this.name = name;
        this.culture = culture;
        this.revision = revision;
        this.values = values;
    }

    public static DraftChange named(String name) {
        return new DraftChange(name, null, null, Map.of());
    }

    /** One that leaves the name as it is. */
    public static DraftChange of(String alias, @Nullable Object value) {
        return new DraftChange(null, null, null, Map.of()).with(alias, value);
    }

    /** @param value a {@link JsonNode}, or anything that Jackson writes as one; null clears the property */
    public DraftChange with(String alias, @Nullable Object value) {
        Map<String, JsonNode> more = new LinkedHashMap<>(values);
        more.put(alias, Json.MAPPER.valueToTree(value));
        return new DraftChange(name, culture, revision, Collections.unmodifiableMap(more));
    }

    /** Without this, it is in the default language. */
    public DraftChange in(String culture) {
        return new DraftChange(name, culture, revision, values);
    }

    /** Has a save refused as stale if anyone has changed the document since that revision. */
    public DraftChange ifAt(long revision) {
        return new DraftChange(name, culture, revision, values);
    }

    public @Nullable String name() {
        return name;
    }

    public @Nullable String culture() {
        return culture;
    }

    public @Nullable Long revision() {
        return revision;
    }

    public Map<String, JsonNode> values() {
        return values;
    }
}
