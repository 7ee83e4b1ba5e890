package antumbra.transfer.usync;

import static java.util.Objects.requireNonNullElse;

import antumbra.model.Rejection;
import antumbra.schema.Language;
import antumbra.store.documents.ScheduleEntry;
import antumbra.transfer.export.DocumentSource;
import antumbra.transfer.export.ExportedDocument;
import antumbra.transfer.export.ExportedType;
import antumbra.transfer.export.Findings;
import antumbra.transfer.xml.XmlElement;
import antumbra.transfer.zip.ZippedFile;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A file of the Content or the Media folder, whose root element is called the same. */
record ContentItem(ZippedFile zipped, String element) implements DocumentSource {
    private static final String RECYCLE_BIN = "/[-20]";

    @Override
    public String file() {
        return zipped.path();
    }

    @Override
    public long size() {
        return zipped.size();
    }

    @Override
    public @Nullable ExportedDocument read(Findings findings) {
        return Item.read(zipped, element, ContentItem::document, findings);
    }

    private static @Nullable ExportedDocument document(Item item) {
        XmlElement info = item.info();
        if (item.flag(info.child("IsBlueprint"))) {
            item.findings().omit(Folder.BLUEPRINTS.items());
            return null;
        }

        Instant updated = item.date(info.child("UpdateDate"));
        Instant created = item.date(info.child("CreateDate"));
        if (created == null) {
            // Not the time of the import, or repeating it would change the document.
            created = requireNonNullElse(updated, Instant.EPOCH);
            item.warn("there is no CreateDate, so the document is dated " + created + ".");
        }
        boolean restricted = statesRules(info.child("PublicAccess"))
                || statesRules(item.root().child("PublicAccess"));
        return new ExportedDocument(
                place(item),
                ExportedType.Reference.to(info.child("ContentType").text()),
                created,
                new ExportedDocument.Version(
                        names(item, requireNonNullElse(updated, created)), values(item), info.optional("Template")),
                null,
                ExportedDocument.Details.of(restricted ? true : null, schedule(item)));
    }

    private static List<ScheduleEntry> schedule(Item item) {
        return item.info().child("Schedule").children().stream()
                .flatMap(entry -> Stream.ofNullable(item.scheduleEntry(
                        entry.child("Culture").text(),
                        entry.child("Action").text(),
                        entry.child("Date").text(),
                        null,
                        null)))
                .toList();
    }

    private static boolean statesRules(XmlElement access) {
        return !access.attributes().isEmpty()
                || !access.children().isEmpty()
                || !access.text().isEmpty();
    }

    private static ExportedDocument.Place place(Item item) {
        XmlElement info = item.info();
        XmlElement parent = info.child("Parent");
        if (parent.attribute("Key").isEmpty() && !parent.text().isEmpty()) {
            item.error("Parent: " + Rejection.quote(parent.text()) + " has no Key.");
        }
        return new ExportedDocument.Place(
                item.key(),
                item.reference("Parent", parent.attribute("Key")),
                item.sortOrder(info.child("SortOrder").text()),
                item.flag(info.child("Trashed")) || info.child("Path").text().startsWith(RECYCLE_BIN),
                item.reference("Trashed", info.child("Trashed").attribute("Parent")));
    }

    private static List<ExportedDocument.Name> names(Item item, Instant updated) {
        XmlElement name = item.info().child("NodeName");
        XmlElement state = item.info().child("Published");
        String overall = state.attribute("Default").isEmpty() ? state.text() : state.attribute("Default");
        boolean published = item.flag("Published", overall);
        // Umbraco can leave a language marked as published after the whole document was withdrawn.
        boolean withdrawn = !overall.isEmpty() && !published;
        Set<String> publishedCultures = state.children().stream()
                .filter(language -> item.flag(language) && !withdrawn)
                .map(ContentItem::cultureKey)
                .collect(Collectors.toSet());
        List<ExportedDocument.Name> names = name.children().stream()
                .filter(language -> !language.text().isEmpty()
                        && !language.attribute("Culture").isEmpty())
                .map(language -> new ExportedDocument.Name(
                        language.attribute("Culture"),
                        item.name("NodeName", language.text()),
                        null,
                        updated,
                        publishedCultures.contains(cultureKey(language))))
                .toList();
        if (!names.isEmpty()) {
            return names;
        }
        String only = item.name(
                "NodeName", name.attribute("Default"), name.text(), item.root().attribute("Alias"));
        return List.of(new ExportedDocument.Name(null, only, null, updated, published));
    }

    private static String cultureKey(XmlElement element) {
        return requireNonNullElse(Language.canonical(element.attribute("Culture")), "");
    }

    private static List<ExportedDocument.Value> values(Item item) {
        List<ExportedDocument.Value> values = new ArrayList<>();
        for (XmlElement property : item.root().child("Properties").children()) {
            for (XmlElement value : property.children().isEmpty() ? List.of(property) : property.children()) {
                if (!value.children().isEmpty()
                        || !(value.is("Value") || property.children().isEmpty())) {
                    item.error(property.name() + ": a value must be text in <Value>; put markup in a CDATA section.");
                } else if (!value.content().isBlank()) {
                    values.add(new ExportedDocument.Value(
                            property.name(), optional(value, "Culture"), optional(value, "Segment"), value.content()));
                }
            }
        }
        return values;
    }

    private static @Nullable String optional(XmlElement element, String attribute) {
        return element.attribute(attribute).isEmpty() ? null : element.attribute(attribute);
    }
}
