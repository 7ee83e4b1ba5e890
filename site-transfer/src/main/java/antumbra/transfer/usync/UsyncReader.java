package antumbra.transfer.usync;

import antumbra.content.DictionaryItem;
import antumbra.transfer.export.Export;
import antumbra.transfer.export.ExportReader;
import antumbra.transfer.export.Findings;
import antumbra.transfer.export.Sourced;
import antumbra.transfer.zip.ZippedFile;
import com.azure.core.util.Context;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Reads the newest uSync export of an archive. */
@API(status = API.Status.INTERNAL)
public final class UsyncReader implements ExportReader {
    /** The schema is held in memory whole, here and on every node. */
    private static final int MAX_SCHEMA_MB = 32;

    private final List<ZippedFile> files;
    private final String root;
    private final List<String> otherRoots;

    private UsyncReader(List<ZippedFile> files, List<String> roots) {
        this.files = files;
        root = roots.get(0);
        otherRoots = roots.subList(1, roots.size());
    }

    /** @param guess whether a folder counts that has only the right subfolders */
    public static Optional<ExportReader> find(List<ZippedFile> files, boolean guess) {
        List<String> roots = ExportRoots.in(files, guess);
        return roots.isEmpty() ? Optional.empty() : Optional.of(new UsyncReader(files, roots));
    }

    @Override
    public String describe() {
        return "the uSync export in " + location(root);
    }

    @Override
    public Export read(Context site, Findings findings) {
        otherRoots.forEach(other ->
                findings.warn(location(other), "this export is passed over in favour of " + location(root) + "."));
        Export export = new Export(location(root));
        long schemaBytes = 0;
        for (ZippedFile file : files) {
            if (ExportRoots.isItem(file) && file.path().startsWith(root)) {
                schemaBytes += read(file, export, findings) ? file.size() : 0;
            }
            if (schemaBytes > (long) MAX_SCHEMA_MB << 20) {
                findings.error(file.path(), "the schema is larger than the limit of " + MAX_SCHEMA_MB + " MB in all.");
                break;
            }
        }
        return export;
    }

    /** Returns whether the file's item is now held in memory. */
    private boolean read(ZippedFile file, Export export, Findings findings) {
        String inside = file.path().substring(root.length());
        String folderName = inside.substring(0, Math.max(0, inside.indexOf('/')));
        Folder folder = Folder.named(folderName);
        if (folder == null) {
            omit(file, folderName.isEmpty() ? "loose .config files" : "items in " + folderName, findings);
            return false;
        }
        return switch (folder) {
            case LANGUAGES -> add(export.languages, file, "Language", LanguageItem::read, findings);
            case DATA_TYPES -> add(export.dataTypes, file, "DataType", DataTypeItem::read, findings);
            case CONTENT_TYPES -> add(export.contentTypes, file, "ContentType", ContentTypeItem::read, findings);
            case MEDIA_TYPES -> add(export.contentTypes, file, "MediaType", ContentTypeItem::read, findings);
            case DOMAINS -> add(export.domains, file, "Domain", DomainItem::read, findings);
            case PUBLIC_ACCESS -> {
                // Under any root element: passing over a rule would publish what it protects.
                add(export.protectedDocuments, file, null, Item::key, findings);
                yield false;
            }
            case CONTENT -> {
                export.documents.add(new ContentItem(file, "Content"));
                yield false;
            }
            case MEDIA -> {
                export.media.add(new ContentItem(file, "Media"));
                yield false;
            }
            case DICTIONARY -> add(export.dictionary, file, "Dictionary", UsyncReader::dictionaryItem, findings);
            default -> {
                omit(file, folder.items(), findings);
                yield false;
            }
        };
    }

    private static <T> boolean add(
            List<Sourced<T>> items,
            ZippedFile file,
            @Nullable String element,
            Item.Reader<T> reader,
            Findings findings) {
        T item = Item.read(file, element, reader, findings);
        return item != null && items.add(new Sourced<>(file.path(), item));
    }

    private static DictionaryItem dictionaryItem(Item item) {
        Map<String, String> translations = new TreeMap<>();
        item.root()
                .child("Translations")
                .children()
                .forEach(text -> translations.put(text.attribute("Language"), text.content()));
        return new DictionaryItem(item.name("Alias", item.root().attribute("Alias")), translations);
    }

    private static void omit(ZippedFile file, String kind, Findings findings) {
        if (!Item.isTombstone(file)) {
            findings.omit(kind);
        }
    }

    private static String location(String root) {
        return root.isEmpty() ? "the zip's root" : root.substring(0, root.length() - 1);
    }
}
