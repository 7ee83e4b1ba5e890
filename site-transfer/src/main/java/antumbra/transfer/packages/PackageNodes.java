package antumbra.transfer.packages;

import static java.util.Objects.requireNonNullElse;

import antumbra.model.Ids;
import antumbra.model.Rejection;
import antumbra.transfer.export.DocumentSource;
import antumbra.transfer.export.Export;
import antumbra.transfer.export.ExportedDocument;
import antumbra.transfer.export.ExportedType;
import antumbra.transfer.export.Findings;
import antumbra.transfer.usync.Item;
import antumbra.transfer.xml.XmlElement;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The documents and media items of a package, which nest as they do in the tree. */
final class PackageNodes {
    private static final String VARIANT_NAME = "nodename-";
    private static final Pattern NUMBERED_LINK = Pattern.compile("\\{localLink:(\\d+)}", Pattern.CASE_INSENSITIVE);

    private final String file;
    private final XmlElement root;

    /** Old links name their target by a number that means something only in the database that it came from. */
    private final Map<String, String> udisByNumber = new HashMap<>();

    PackageNodes(String file, XmlElement root) {
        this.file = file;
        this.root = root;
    }

    void addTo(Export export) {
        root.child("Documents").children().forEach(set -> add(export.documents, "document", set, null));
        root.child("MediaItems").children().forEach(set -> add(export.media, "media", set, null));
    }

    private void add(List<DocumentSource> sources, String entity, XmlElement parent, @Nullable UUID parentId) {
        for (XmlElement element : parent.children()) {
            if (isNode(element)) {
                UUID key = requireNonNullElse(
                        Ids.parse(element.attribute("key")),
                        Ids.derive(
                                entity,
                                element.attribute("id") + "/" + element.attribute("nodeName") + "/"
                                        + element.attribute("createDate")));
                udisByNumber.put(
                        element.attribute("id"),
                        "umb://" + entity + "/" + key.toString().replace("-", ""));
                sources.add(new Node(element, key, parentId));
                add(sources, entity, element, key);
            }
        }
    }

    private static boolean isNode(XmlElement element) {
        return element.attributes().containsKey("isdoc") || element.attributes().containsKey("nodename");
    }

    private final class Node implements DocumentSource {
        private final XmlElement element;
        private final UUID key;
        private final @Nullable UUID parentId;

        Node(XmlElement element, UUID key, @Nullable UUID parentId) {
            this.element = element;
            this.key = key;
            this.parentId = parentId;
        }

        @Override
        public String file() {
            return file + ", " + element.name() + " " + Rejection.quote(element.attribute("nodeName"));
        }

        @Override
        public long size() {
            return element.children().stream()
                    .mapToLong(value -> value.content().length())
                    .sum();
        }

        @Override
        public ExportedDocument read(Findings findings) {
            Item item = new Item(file(), element, findings);
            Instant created =
                    requireNonNullElse(item.date("createDate", element.attribute("createDate")), Instant.EPOCH);
            String template = element.attribute("template");
            return new ExportedDocument(
                    new ExportedDocument.Place(
                            key, parentId, item.sortOrder(element.attribute("sortOrder")), false, null),
                    ExportedType.Reference.to(
                            element.attribute("nodeTypeAlias").isEmpty()
                                    ? element.name()
                                    : element.attribute("nodeTypeAlias")),
                    created,
                    new ExportedDocument.Version(
                            names(
                                    item,
                                    requireNonNullElse(
                                            item.date("updateDate", element.attribute("updateDate")), created)),
                            values(),
                            template.matches("0?") ? null : ""),
                    null,
                    ExportedDocument.Details.of(null, null));
        }

        private List<ExportedDocument.Name> names(Item item, Instant updated) {
            boolean published = item.flag("isPublished", element.attribute("isPublished"));
            List<ExportedDocument.Name> variants = new TreeMap<>(element.attributes())
                    .entrySet().stream()
                            .filter(name -> name.getKey().startsWith(VARIANT_NAME)
                                    && !name.getValue().isBlank())
                            .map(name -> new ExportedDocument.Name(
                                    name.getKey().substring(VARIANT_NAME.length()),
                                    item.name("nodeName", name.getValue()),
                                    null,
                                    updated,
                                    published))
                            .toList();
            return variants.isEmpty()
                    ? List.of(new ExportedDocument.Name(
                            null,
                            item.name("nodeName", element.attribute("nodeName")),
                            optional(element, "urlName"),
                            updated,
                            published))
                    : variants;
        }

        private List<ExportedDocument.Value> values() {
            return element.children().stream()
                    .filter(value -> !isNode(value) && !value.content().isBlank())
                    .map(value -> new ExportedDocument.Value(
                            value.name(),
                            optional(value, "lang"),
                            optional(value, "segment"),
                            NUMBERED_LINK
                                    .matcher(value.content())
                                    .replaceAll(link -> "{localLink:"
                                            + udisByNumber.getOrDefault(link.group(1), link.group(1)) + "}")))
                    .toList();
        }
    }

    private static @Nullable String optional(XmlElement element, String attribute) {
        return element.attribute(attribute).isEmpty() ? null : element.attribute(attribute);
    }
}
