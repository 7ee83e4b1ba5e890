package antumbra.editors;

import antumbra.model.Json;
import antumbra.schema.DataType;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;

/** Finds the editor for a data type, and applies it to stored values. */
public final class PropertyEditors {
    public static final List<PropertyEditor> BUILT_IN =
            List.of(new TextEditor(), new NumberEditor(), new ToggleEditor(), new DatePickerEditor());

    private static final PropertyEditor RAW = new RawEditor();

    private final Map<String, PropertyEditor> byAlias = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    /** Where two editors claim one alias, the first has it. */
    public PropertyEditors(Iterable<? extends PropertyEditor> editors) {
        editors.forEach(editor -> editor.aliases().forEach(alias -> byAlias.putIfAbsent(alias, editor)));
    }

    public static PropertyEditors builtIn() {
        return new PropertyEditors(BUILT_IN);
    }

    /**
     * The stored form of a value; a JSON null for a blank one.
     *
     * @throws InvalidValue if the value does not suit the data type
     */
    public JsonNode read(JsonNode value, DataType type) {
        return Json.isBlank(value) ? NullNode.getInstance() : editor(type).read(value, type);
    }

    /** The Delivery API's form. A value that no longer suits its data type stays stored, and is delivered as null. */
    public JsonNode deliver(JsonNode stored, DataType type) {
        JsonNode value = readOrNull(stored, type);
        return value.isNull() ? value : editor(type).deliver(value, type);
    }

    public void text(JsonNode stored, DataType type, Consumer<String> words) {
        JsonNode value = readOrNull(stored, type);
        if (!value.isNull()) {
            editor(type).text(value, type, words);
        }
    }

    private JsonNode readOrNull(JsonNode stored, DataType type) {
        try {
            return read(stored, type);
        } catch (InvalidValue unsuitable) {
            return NullNode.getInstance();
        }
    }

    private PropertyEditor editor(DataType type) {
        return byAlias.getOrDefault(type.editor(), RAW);
    }
}
