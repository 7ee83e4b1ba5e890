package antumbra.feeds;

import static java.util.Objects.requireNonNullElse;

import antumbra.model.Json;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** One block of a feed's settings: a source, a merger, or something within one. */
@API(status = API.Status.STABLE)
public interface SettingsBlock {
    /** Its element type's alias. */
    String type();

    /** A property's value in its stored form, or a JSON null. */
    JsonNode value(String alias);

    /** What a source is credited as. The public sees it. */
    default String name() {
        return requireNonNullElse(text("name"), type());
    }

    default boolean is(String alias) {
        return type().equalsIgnoreCase(alias);
    }

    /** Null if it is blank. */
    default @Nullable String text(String alias) {
        String text = value(alias).asText("").strip();
        return text.isEmpty() ? null : text;
    }

    /** The blocks of a Block List, in order. */
    default List<SettingsBlock> blocks(String alias) {
        return List.of();
    }

    /** Where a link, content or media picker leads; null if the visitor may not go there. */
    default @Nullable String url(String alias) {
        return text(alias);
    }

    /** A block that is made in code. */
    static SettingsBlock of(String type, Map<String, ?> values) {
        JsonNode json = Json.MAPPER.valueToTree(values);
        return new SettingsBlock() {
            @Override
            public String type() {
                return type;
            }

            @Override
            public JsonNode value(String alias) {
                JsonNode value = Json.member(json, alias);
                return value.isMissingNode() ? NullNode.getInstance() : value;
            }
        };
    }
}
