package antumbra.editors;

import antumbra.model.Json;
import antumbra.schema.DataType;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Finds the editor for a data type, and applies it to stored values. */
@API(status = API.Status.STABLE)
public final class PropertyEditors {
    public static final List<PropertyEditor> BUILT_IN = List.of(
            new TextEditor(),
            new TextListEditor(),
            new NumberEditor(),
            new SliderEditor(),
            new ToggleEditor(),
            new DatePickerEditor(),
            new DateTimeEditor(),
            new LabelEditor(),
            new ColourEditor(),
            new FileEditor(),
            new ContentPickerEditor(),
            new TreePickerEditor(),
            new MediaPickerEditor(),
            new MemberPickerEditor(),
            new LinksEditor(),
            new RichTextEditor(),
            new BlockListEditor(),
            new BlockGridEditor(),
            new RawEditor());

    private static final PropertyEditor RAW = new RawEditor();

    private final Map<String, PropertyEditor> byAlias = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    /** Where two editors claim one alias, the first has it. */
    public PropertyEditors(Iterable<? extends PropertyEditor> editors) {
        editors.forEach(editor -> editor.aliases().forEach(alias -> byAlias.putIfAbsent(alias, editor)));
    }

    public static PropertyEditors builtIn() {
        return new PropertyEditors(BUILT_IN);
    }

    /** Which class handles each alias. Search text depends on this, so an index is good only while it stays the same. */
    public String signature() {
        return byAlias.entrySet().stream()
                .map(entry -> entry.getKey() + "=" + entry.getValue().getClass().getName())
                .collect(Collectors.joining(","));
    }

    /**
     * The stored form of a value; a JSON null for a blank one.
     *
     * @throws InvalidValue if the value does not suit the data type
     */
    public JsonNode read(JsonNode value, DataType type) {
        return Json.isBlank(value) ? NullNode.getInstance() : editor(type).read(value, type);
    }

    /** A value that no longer suits its data type stays stored, and is read as null. */
    public JsonNode readOrNull(JsonNode stored, DataType type) {
        try {
            return read(stored, type);
        } catch (InvalidValue unsuitable) {
            return NullNode.getInstance();
        }
    }

    /** The Delivery API's form. */
    public JsonNode deliver(JsonNode stored, DataType type, Delivery delivery) {
        JsonNode value = type.holdsFeedSettings() ? NullNode.getInstance() : readOrNull(stored, type);
        try {
            return value.isNull() ? value : editor(type).deliver(value, type, delivery);
        } catch (InvalidValue unsuitable) {
            return NullNode.getInstance();
        } catch (DeliveryFailure failure) {
            failure.report();
            return NullNode.getInstance();
        }
    }

    /** The blocks that lie directly in a value, in order. */
    public List<Block> blocks(JsonNode stored, DataType type) {
        List<Block> blocks = new ArrayList<>();
        JsonNode value = readOrNull(stored, type);
        if (!value.isNull()) {
            editor(type).inspect(value, type, new Parts() {
                @Override
                public void text(Supplier<String> words) {}

                @Override
                public void link(UUID item) {}

                @Override
                public void block(Block block) {
                    blocks.add(block);
                }
            });
        }
        return blocks;
    }

    /** Whether an editor claims the alias. Any other's values are kept and served as they are. */
    public boolean knows(String alias) {
        return byAlias.containsKey(alias);
    }

    public JsonNode initial(DataType type) {
        return editor(type).initial(type);
    }

    public Scalar.@Nullable Kind scalarKind(DataType type) {
        return editor(type).scalarKind(type);
    }

    PropertyEditor editor(DataType type) {
        return byAlias.getOrDefault(type.editor(), RAW);
    }
}
