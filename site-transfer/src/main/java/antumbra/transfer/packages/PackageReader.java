package antumbra.transfer.packages;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import antumbra.content.DictionaryItem;
import antumbra.content.Outline;
import antumbra.content.SiteFile;
import antumbra.media.MediaFile;
import antumbra.model.Ids;
import antumbra.model.Rejection;
import antumbra.schema.ContentType;
import antumbra.schema.DataType;
import antumbra.schema.Language;
import antumbra.schema.Schema;
import antumbra.transfer.export.Export;
import antumbra.transfer.export.ExportReader;
import antumbra.transfer.export.ExportedFile;
import antumbra.transfer.export.Findings;
import antumbra.transfer.export.Sourced;
import antumbra.transfer.usync.ContentTypeItem;
import antumbra.transfer.usync.Item;
import antumbra.transfer.xml.Xml;
import antumbra.transfer.xml.XmlElement;
import antumbra.transfer.zip.ZippedFile;
import com.azure.core.util.Context;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** Reads the package.xml of Umbraco 8 and later, and the files that it lists. */
@API(status = API.Status.INTERNAL)
public final class PackageReader implements ExportReader {
    private static final int MAX_MEGABYTES = 64;
    private static final int MAX_DEPTH = Outline.MAX_DEPTH + 10;
    private static final int MAX_ELEMENTS = 2_000_000;
    private static final Map<String, String> OMITTED = Map.of(
            "Templates",
            "Razor templates, whose aliases are kept",
            "PartialViews",
            "Razor files",
            "MacroPartialViews",
            "Razor files",
            "Macros",
            "macros",
            "Actions",
            "package actions");

    private final ZippedFile file;
    private final List<ZippedFile> files;

    private PackageReader(ZippedFile file, List<ZippedFile> files) {
        this.file = file;
        this.files = files;
    }

    /** The shallowest first. */
    public static List<ExportReader> find(List<ZippedFile> files) {
        return files.stream()
                .filter(file -> file.name().equalsIgnoreCase("package.xml"))
                .sorted(Comparator.comparingInt(file -> file.path().length()))
                .<ExportReader>map(file -> new PackageReader(file, files))
                .toList();
    }

    @Override
    public String describe() {
        return "the package " + file.path();
    }

    @Override
    public Export read(Context site, Findings findings) {
        Export export = new Export(file.path());
        try {
            if (file.size() > MAX_MEGABYTES << 20) {
                throw Rejection.invalid(file.path(), "the file is larger than the limit of " + MAX_MEGABYTES + " MB.");
            }
            XmlElement root = Xml.parse(file.path(), file.bytes(), MAX_DEPTH, MAX_ELEMENTS);
            if (!root.is("umbPackage")) {
                throw Rejection.invalid(file.path(), "expected <umbPackage>, but it holds <" + root.name() + ">.");
            }
            readSchema(root, site.schema(), export, findings);
            new PackageNodes(file.path(), root).addTo(export);
            readDictionary(root.child("DictionaryItems"), export, findings);
            readFiles(root, export, findings);
            OMITTED.forEach((element, kind) -> root.child(element).children().forEach(entry -> findings.omit(kind)));
        } catch (Rejection unreadable) {
            findings.error(unreadable);
        }
        return export;
    }

    private void readSchema(XmlElement root, Schema site, Export export, Findings findings) {
        for (XmlElement element : root.child("Languages").children()) {
            String code = element.attribute("CultureAlias");
            Item item = item(element, code, findings);
            // A package says nothing of a language but its name, so one that the site has stays as it is.
            Language language = site.language(code) != null
                    ? null
                    : item.language(
                            code,
                            element.attribute("FriendlyName"),
                            site.languages().isEmpty() && export.languages.isEmpty(),
                            false,
                            null);
            if (language != null) {
                export.languages.add(new Sourced<>(item.file(), language));
            }
        }
        for (XmlElement element : root.child("DataTypes").children()) {
            Item item = item(element, element.attribute("Name"), findings);
            UUID key = item.reference("Definition", element.attribute("Definition"));
            if (key == null) {
                item.error("the data type has no Definition.");
            } else {
                export.dataTypes.add(new Sourced<>(
                        item.file(),
                        new DataType(
                                key,
                                item.name("Name", element.attribute("Name")),
                                item.name("Id", element.attribute("Id")),
                                element.attribute("EditorUiAlias").isEmpty()
                                        ? null
                                        : element.attribute("EditorUiAlias"),
                                null,
                                item.configuration(
                                        "Configuration", TextNode.valueOf(element.attribute("Configuration"))))));
            }
        }
        Stream.of("DocumentTypes", "MediaTypes")
                .flatMap(kind -> root.child(kind).children().stream())
                .forEach(element -> {
                    String alias = element.child("Info").child("Alias").text();
                    Item item = item(element, alias, findings);
                    // Version 8 gives types no key.
                    ContentType own = element.is("MediaType") ? site.mediaType(alias) : site.documentType(alias);
                    UUID key = requireNonNullElse(
                            item.reference(
                                    "Key", element.child("Info").child("Key").text()),
                            own == null ? Ids.derive(element.name().toLowerCase(Locale.ROOT), alias) : own.id());
                    export.contentTypes.add(new Sourced<>(item.file(), ContentTypeItem.read(item, key, alias)));
                });
    }

    private void readDictionary(XmlElement parent, Export export, Findings findings) {
        for (XmlElement element : parent.children("DictionaryItem")) {
            Item item = item(element, element.attribute("Key"), findings);
            Map<String, String> translations = new TreeMap<>();
            element.children("Value")
                    .forEach(text -> translations.put(text.attribute("LanguageCultureAlias"), text.content()));
            export.dictionary.add(new Sourced<>(
                    item.file(),
                    new DictionaryItem(
                            item.name("Name", element.attribute("Name"), element.attribute("Key")), translations)));
            readDictionary(element, export, findings);
        }
    }

    private void readFiles(XmlElement root, Export export, Findings findings) {
        // Version 8's zip is flat, and the package says where each file belongs.
        Map<String, ZippedFile> byName = files.stream()
                .collect(Collectors.toMap(
                        other -> other.name().toLowerCase(Locale.ROOT), other -> other, (first, later) -> first));
        for (XmlElement listed : root.child("files").children()) {
            ZippedFile found = byName.get(listed.child("guid").text().toLowerCase(Locale.ROOT));
            String[] place = (listed.child("orgPath").text() + "/"
                            + listed.child("orgName").text())
                    .replace('\\', '/')
                    .replaceFirst("^~?/*", "")
                    .split("/+", 2);
            switch (found == null || place.length < 2 ? "" : place[0].toLowerCase(Locale.ROOT)) {
                case "media" -> export.mediaFiles.put(MediaFile.lookupForm(place[1]), requireNonNull(found));
                case "css" ->
                    ExportedFile.add(export, requireNonNull(found), SiteFile.Kind.STYLESHEETS, place[1], findings);
                case "scripts" ->
                    ExportedFile.add(export, requireNonNull(found), SiteFile.Kind.SCRIPTS, place[1], findings);
                default ->
                    findings.omit(
                            found == null
                                    ? "files that the package lists but does not hold"
                                    : "views, programs and other files of the package");
            }
        }
        for (XmlElement sheet : root.child("Stylesheets").children()) {
            embed(
                    export,
                    SiteFile.Kind.STYLESHEETS,
                    requireNonNullElse(
                            sheet.optional("FileName"), sheet.child("Name").text() + ".css"),
                    sheet.child("Content").content());
        }
        root.child("Scripts")
                .children()
                .forEach(script -> embed(export, SiteFile.Kind.SCRIPTS, script.attribute("path"), script.content()));
    }

    private void embed(Export export, SiteFile.Kind kind, String path, String text) {
        if (!text.isBlank()) {
            export.siteFiles.add(new ExportedFile(
                    file.path() + ", " + path, kind, path.replace('\\', '/').replaceFirst("^/+", ""), () -> text));
        }
    }

    private Item item(XmlElement element, String name, Findings findings) {
        return new Item(file.path() + ", " + element.name() + " " + Rejection.quote(name), element, findings);
    }
}
