package antumbra.transfer.usync;

import static java.util.Objects.requireNonNullElse;

import antumbra.model.Ids;
import antumbra.model.Rejection;
import antumbra.schema.PropertyGroup;
import antumbra.schema.PropertyType;
import antumbra.transfer.export.Aliases;
import antumbra.transfer.xml.XmlElement;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a content type's tabs, groups and properties. */
final class TypeProperties {

    private final Item item;
    private final UUID owner;
    private final List<PropertyGroup> groups;

    TypeProperties(Item item, UUID owner) {
        this.owner = owner;
        this.item = item;
        groups = item.root().child("Tabs").children("Tab").stream()
                .map(tab -> group(item, tab))
                .sorted(Comparator.comparingInt(PropertyGroup::sortOrder))
                .toList();
    }

    List<PropertyGroup> groups() {
        return groups;
    }

    List<PropertyType> read() {
        return item.root().child("GenericProperties").children("GenericProperty").stream()
                .flatMap(property -> Stream.ofNullable(property(property)))
                .sorted(Comparator.comparingInt(PropertyType::sortOrder))
                .toList();
    }

    private @Nullable PropertyType property(XmlElement property) {
        String alias = property.child("Alias").text();
        UUID dataType =
                item.reference("Definition", property.child("Definition").text());
        if (dataType == null) {
            item.error("the property " + Rejection.quote(alias) + " names no data type.");
            return null;
        }
        if (item.flag(property.child("LabelOnTop"))) {
            item.findings().omit("label-on-top settings");
        }
        UUID id = item.reference("Key", property.child("Key").text());
        Variations variations = Variations.of(item, property);
        return new PropertyType(
                id == null ? Ids.derive("property", owner + "/" + alias) : id,
                alias,
                item.name("Name", property.child("Name").text(), alias),
                property.optional("Description"),
                dataType,
                groupOf(property.child("Tab")),
                item.sortOrder(property.child("SortOrder").text()),
                variations.culture(),
                variations.segment(),
                item.flag(property.child("Mandatory")),
                property.optional("MandatoryMessage"),
                item.pattern(alias, property.optional("Validation")),
                property.optional("ValidationRegExpMessage"),
                List.of());
    }

    private @Nullable String groupOf(XmlElement tab) {
        if (!tab.attribute("Alias").isEmpty()) {
            return tab.attribute("Alias");
        }
        if (tab.text().isEmpty()) {
            return null;
        }
        return groups.stream()
                .filter(group -> group.name().equalsIgnoreCase(tab.text()))
                .map(PropertyGroup::alias)
                .findFirst()
                .orElseGet(() -> Aliases.of(tab.text()));
    }

    /** Older files have only captions, and only groups. */
    private static PropertyGroup group(Item item, XmlElement tab) {
        String caption = tab.child("Caption").text();
        String alias = requireNonNullElse(tab.optional("Alias"), Aliases.of(caption));
        String type = tab.child("Type").text();
        return new PropertyGroup(
                alias,
                item.name("Caption", caption, alias),
                type.equalsIgnoreCase("Tab") || type.equals("1"),
                item.sortOrder(tab.child("SortOrder").text()));
    }
}
