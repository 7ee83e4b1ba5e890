package antumbra.transfer.usync;

import antumbra.model.Json;
import antumbra.model.Rejection;
import antumbra.model.Texts;
import antumbra.schema.DataType;
import antumbra.transfer.xml.XmlElement;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;

/** Reads a file of the DataTypes folder. */
final class DataTypeItem {
    private DataTypeItem() {}

    static DataType read(Item item) {
        XmlElement info = item.info();
        return new DataType(
                item.key(),
                item.name("Name", info.child("Name").text(), item.root().attribute("Alias")),
                item.name("EditorAlias", info.child("EditorAlias").text()),
                info.optional("EditorUIAlias"),
                item.folder(),
                configuration(item));
    }

    private static JsonNode configuration(Item item) {
        String text = item.root().child("Config").text();
        if (text.isEmpty() || text.equals("null")) {
            return Json.object();
        }
        JsonNode configuration = Json.unwrap(TextNode.valueOf(text));
        if (!configuration.isObject()) {
            item.expected("Config", "a JSON object", text);
            return Json.object();
        }
        // .NET writes an unset character, such as the tag editor's delimiter, as a NUL, which cannot be stored.
        configuration
                .properties()
                .removeIf(setting -> "\0".equals(setting.getValue().textValue()));
        try {
            Texts.check("Config", configuration);
        } catch (Rejection unfit) {
            item.error(unfit.getMessage());
        }
        return configuration;
    }
}
