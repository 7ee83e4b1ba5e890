package antumbra.editors;

import antumbra.content.PropertyValue;
import antumbra.schema.ContentType;
import antumbra.schema.DataType;
import antumbra.schema.PropertyType;
import antumbra.schema.Schema;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import java.util.List;
import java.util.UUID;
import java.util.function.Supplier;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Visits a document's values, and those in its blocks at any depth, by the schema. */
@API(status = API.Status.INTERNAL)
public final class ValueWalk {
    /** Hears what the walk finds. A field is a path such as {@code rows.quote.text}. */
    public interface Visitor {
        /** A property that is shown in the walk's language, whether it has a value or not. */
        default void property(String field, PropertyType property, JsonNode value, boolean empty) {}

        /** An element's property that has no stored value at all. */
        default void absent(Element element, PropertyType property, DataType type) {}

        /** A value that its editor cannot read, a block of an unknown type, or blocks that are nested too deep. */
        default void unreadable(String field, String cause) {}

        /** Words of the content; a block's settings have none. */
        default void text(Supplier<String> words) {}

        default void link(UUID item) {}

        /** A block of the content that is shown in the walk's language. */
        default void block(Block block) {}

        /** A content type or data type on which the walk's findings depend, whether it exists or not. */
        default void uses(UUID schemaItem) {}
    }

    private final Schema schema;
    private final PropertyEditors editors;
    private final @Nullable String culture;
    private final Visitor visitor;

    /** @param culture null for the values of every language and segment */
    public ValueWalk(Schema schema, PropertyEditors editors, @Nullable String culture, Visitor visitor) {
        this.schema = schema;
        this.editors = editors;
        this.culture = culture;
        this.visitor = visitor;
    }

    public void document(ContentType type, List<PropertyValue> values) {
        for (PropertyType property : properties(type)) {
            List<JsonNode> stored = culture == null
                    ? all(values, property)
                    : List.of(PropertyValue.pick(values, schema, type, property, culture, null));
            stored.forEach(value -> value(property.alias(), property, value, 0, true));
        }
    }

    /** Walks one of a document's values. */
    public void value(PropertyType property, JsonNode stored) {
        value(property.alias(), property, stored, 0, true);
    }

    private void value(String field, PropertyType property, JsonNode stored, int depth, boolean isContent) {
        DataType type = schema.dataTypeOf(property);
        visitor.uses(type.id());
        JsonNode value = NullNode.getInstance();
        try {
            value = editors.read(stored, type);
        } catch (InvalidValue unsuitable) {
            visitor.unreadable(field, unsuitable.getMessage());
        }
        visitor.property(
                field, property, value, value.isNull() || editors.editor(type).isEmpty(value));
        if (!value.isNull()) {
            editors.editor(type).inspect(value, type, new Within(field, depth, isContent && !type.holdsFeedSettings()));
        }
    }

    private void element(String parent, Element element, int depth, boolean isContent) {
        visitor.uses(element.type());
        ContentType type = schema.contentType(element.type());
        if (type == null) {
            visitor.unreadable(parent, "there is no element type " + element.type() + ".");
            return;
        }
        for (PropertyType property : properties(type)) {
            List<JsonNode> all = all(element.values(), property);
            if (all.isEmpty()) {
                visitor.absent(element, property, schema.dataTypeOf(property));
            }
            List<JsonNode> stored =
                    culture == null ? all : List.of(element.value(property, culture, null, schema.defaultCulture()));
            stored.forEach(value ->
                    value(parent + "." + type.alias() + "." + property.alias(), property, value, depth, isContent));
        }
    }

    private List<PropertyType> properties(ContentType type) {
        schema.composed(type).forEach(part -> visitor.uses(part.id()));
        return schema.properties(type);
    }

    private static List<JsonNode> all(List<PropertyValue> values, PropertyType property) {
        return values.stream()
                .filter(value -> property.answersTo(value.alias()))
                .map(PropertyValue::value)
                .toList();
    }

    private final class Within implements Parts {
        private final String field;
        private final int depth;
        private final boolean isContent;

        Within(String field, int depth, boolean isContent) {
            this.field = field;
            this.depth = depth;
            this.isContent = isContent;
        }

        @Override
        public void text(Supplier<String> words) {
            if (isContent) {
                visitor.text(words);
            }
        }

        @Override
        public void link(UUID item) {
            visitor.link(item);
        }

        @Override
        public void block(Block block) {
            if (depth == Block.MAX_NESTING) {
                visitor.unreadable(
                        field.replaceFirst("\\..*", ""),
                        "blocks can be nested at most " + Block.MAX_NESTING + " deep.");
            } else if (culture == null || block.isShownIn(culture)) {
                if (isContent) {
                    visitor.block(block);
                }
                element(field, block.content(), depth + 1, isContent);
                if (block.settings() != null) {
                    element(field, block.settings(), depth + 1, false);
                }
            }
        }
    }
}
