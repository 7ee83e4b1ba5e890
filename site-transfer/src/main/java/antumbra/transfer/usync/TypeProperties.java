package antumbra.transfer.usync;

import static java.util.Objects.requireNonNullElse;

import antumbra.model.Ids;
import antumbra.model.Rejection;
import antumbra.schema.PropertyGroup;
import antumbra.schema.PropertyType;
import antumbra.transfer.xml.XmlElement;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a content type's tabs, groups and properties. */
final class TypeProperties {
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}]+");

    private final Item item;
    private final List<PropertyGroup> groups;

    TypeProperties(Item item) {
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
                id == null ? Ids.derive("property", item.key() + "/" + alias) : id,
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
                pattern(alias, property.optional("Validation")),
                property.optional("ValidationRegExpMessage"),
                List.of());
    }

    /** Patterns were written for .NET, whose dialect is not quite Java's. */
    private @Nullable String pattern(String alias, @Nullable String pattern) {
        try {
            return pattern == null ? null : Pattern.compile(pattern).pattern();
        } catch (PatternSyntaxException foreign) {
            item.warn(
                    "the validation pattern " + Rejection.quote(foreign.getPattern()) + " of " + Rejection.quote(alias)
                            + " is not imported, since Java cannot read it: " + foreign.getDescription() + ".");
            return null;
        }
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
                .orElseGet(() -> aliasOf(tab.text()));
    }

    /** Older files have only captions, and only groups. */
    private static PropertyGroup group(Item item, XmlElement tab) {
        String caption = tab.child("Caption").text();
        String alias = requireNonNullElse(tab.optional("Alias"), aliasOf(caption));
        String type = tab.child("Type").text();
        return new PropertyGroup(
                alias,
                item.name("Caption", caption, alias),
                type.equalsIgnoreCase("Tab") || type.equals("1"),
                item.sortOrder(tab.child("SortOrder").text()));
    }

    private static String aliasOf(String caption) {
        StringBuilder alias = new StringBuilder();
        WORD.matcher(caption.toLowerCase(Locale.ROOT)).results().forEach(word -> {
            int first = word.group().codePointAt(0);
            alias.appendCodePoint(alias.isEmpty() ? first : Character.toUpperCase(first))
                    .append(word.group().substring(Character.charCount(first)));
        });
        return alias.isEmpty() ? caption : alias.toString();
    }
}
