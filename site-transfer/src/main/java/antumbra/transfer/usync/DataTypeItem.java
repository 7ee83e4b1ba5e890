package antumbra.transfer.usync;

import antumbra.schema.DataType;
import antumbra.transfer.xml.XmlElement;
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
                item.configuration(
                        "Config", TextNode.valueOf(item.root().child("Config").text())));
    }
}
