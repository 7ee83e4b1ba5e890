package antumbra.transfer.usync;

import antumbra.schema.ContentType;
import antumbra.transfer.export.ExportedType;
import antumbra.transfer.xml.XmlElement;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** Reads a document type or a media type, which uSync and packages write alike. */
@API(status = API.Status.INTERNAL)
public final class ContentTypeItem {
    private ContentTypeItem() {}

    static ExportedType read(Item item) {
        return read(item, item.key(), item.root().attribute("Alias"));
    }

    public static ExportedType read(Item item, UUID key, String alias) {
        XmlElement info = item.info();
        Variations variations = Variations.of(item, info);
        TypeProperties properties = new TypeProperties(item, key);
        countOmissions(item);
        ContentType type = new ContentType(
                key,
                alias,
                item.name("Name", info.child("Name").text(), alias),
                kind(item),
                info.optional("Description"),
                info.optional("Icon"),
                item.folder(),
                variations.culture(),
                variations.segment(),
                item.flag(info.child("AllowAtRoot")),
                List.of(),
                List.of(),
                properties.groups(),
                properties.read(),
                info.optional("DefaultTemplate"),
                info.child("AllowedTemplates").children().stream()
                        .map(XmlElement::text)
                        .filter(template -> !template.isEmpty())
                        .toList());
        return new ExportedType(type, compositions(item), allowedChildren(item));
    }

    private static ContentType.Kind kind(Item item) {
        if (item.root().is("MediaType")) {
            return ContentType.Kind.MEDIA;
        }
        return item.flag(item.info().child("IsElement")) ? ContentType.Kind.ELEMENT : ContentType.Kind.DOCUMENT;
    }

    /** A type inherits from its parent, once called its master, exactly as it does from a composition. */
    private static List<ExportedType.Reference> compositions(Item item) {
        XmlElement info = item.info();
        return references(
                item,
                Stream.concat(
                        Stream.of(info.child("Parent"), info.child("Master")),
                        info.child("Compositions").children().stream()));
    }

    private static List<ExportedType.Reference> allowedChildren(Item item) {
        Map<Integer, List<XmlElement>> byOrder = item.root().child("Structure").children().stream()
                .collect(Collectors.groupingBy(
                        child -> item.sortOrder(child.attribute("SortOrder")), TreeMap::new, Collectors.toList()));
        return references(item, byOrder.values().stream().flatMap(List::stream));
    }

    private static List<ExportedType.Reference> references(Item item, Stream<XmlElement> elements) {
        return elements.map(element -> new ExportedType.Reference(
                        item.reference(element.name(), element.attribute("Key")), element.text()))
                .filter(reference ->
                        reference.id() != null || !reference.alias().isEmpty())
                .toList();
    }

    private static void countOmissions(Item item) {
        XmlElement info = item.info();
        if (item.flag(info.child("IsListView"))
                || item.reference("ListView", info.child("ListView").text()) != null) {
            item.findings().omit("list view settings");
        }
        if (info.child("HistoryCleanup").children().stream()
                .anyMatch(rule -> rule.is("PreventCleanup")
                        ? item.flag(rule)
                        : !rule.text().isEmpty())) {
            item.findings().omit("history clean-up settings");
        }
    }
}
