package antumbra.delivery.templates;

import antumbra.schema.ContentType;
import antumbra.schema.PropertyType;
import antumbra.templates.Arguments;
import antumbra.templates.TemplateObject;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A page, a block or a media item: something with a type and values. Its own members come before its properties. */
abstract class Item implements TemplateObject {
    final TemplateContext context;
    final ContentType type;
    private final String culture;
    private final Map<String, Optional<Object>> values = new HashMap<>();

    private final Map<String, TemplateObject> feeds = new HashMap<>();

    Item(TemplateContext context, ContentType type, String culture) {
        this.context = context;
        this.type = type;
        this.culture = culture;
    }

    abstract JsonNode stored(PropertyType property);

    /** The names that {@link #own} answers to. */
    abstract Set<String> members();

    abstract @Nullable Object own(String name, Arguments arguments);

    @Override
    public final @Nullable Object get(String name, Arguments arguments) {
        return switch (name) {
            case "type" -> type.alias();
            case "feed" ->
                arguments.count() == 0 ? value(name) : feed(arguments.text(0).strip());
            case "value" -> value(arguments.count() == 0 ? name : arguments.text(0));
            default -> members().contains(name) ? own(name, arguments) : value(name);
        };
    }

    /** Where its feeds are shown; null if it can have none. */
    @Nullable
    FeedPlace place() {
        return null;
    }

    private @Nullable Object feed(String name) {
        FeedPlace place = place();
        return place == null
                ? null
                : feeds.computeIfAbsent(
                        name, key -> context.services.feed(name, place).forTemplates(context));
    }

    final @Nullable Object value(String alias) {
        PropertyType property = context.site.schema().property(type, alias);
        return property == null ? null : value(property);
    }

    final @Nullable Object value(PropertyType property) {
        return values.computeIfAbsent(property.alias(), alias -> Optional.ofNullable(read(property)))
                .orElse(null);
    }

    @Nullable
    Object read(PropertyType property) {
        JsonNode stored = stored(property);
        // A block's values were counted with the value that holds the block.
        context.rendering.read(this instanceof BlockObject ? 0 : size(stored));
        return new Values(context, culture).of(stored, context.site.schema().dataTypeOf(property));
    }

    private static long size(JsonNode value) {
        return (value.isTextual() ? value.textValue().length() : 4)
                + value.valueStream().mapToLong(Item::size).sum();
    }
}
