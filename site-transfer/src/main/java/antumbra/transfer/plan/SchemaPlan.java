package antumbra.transfer.plan;

import antumbra.schema.ContentType;
import antumbra.schema.DataType;
import antumbra.schema.Language;
import antumbra.schema.Schema;
import antumbra.transfer.export.Export;
import antumbra.transfer.export.Findings;
import antumbra.transfer.export.Sourced;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;

/** The export's languages and types, laid over the site's own. */
final class SchemaPlan {
    private final Map<UUID, Sourced<Language>> languages;
    private final Map<UUID, Sourced<DataType>> dataTypes;
    private final List<Sourced<ContentType>> contentTypes;
    private final Schema result;

    SchemaPlan(Export export, Schema site, Findings findings) {
        languages = distinct(export.languages(), Language::id, "language", findings);
        dataTypes = distinct(export.dataTypes(), DataType::id, "key", findings);
        contentTypes = TypeLinks.resolve(
                distinct(export.contentTypes(), exported -> exported.type().id(), "key", findings)
                        .values(),
                site,
                findings);
        result = new Schema(
                over(site.contentTypes(), items(contentTypes), ContentType::id),
                over(site.dataTypes(), items(dataTypes.values()), DataType::id),
                over(demoted(site.languages(), items(languages.values())), items(languages.values()), Language::id),
                site.domains());
        SchemaFaults.report(result, languages.values(), contentTypes, export.location(), findings);
    }

    Schema result() {
        return result;
    }

    List<Language> languages() {
        return items(languages.values());
    }

    List<DataType> dataTypes() {
        return items(dataTypes.values());
    }

    List<ContentType> contentTypes() {
        return items(contentTypes);
    }

    /** An imported default language takes that role from the site's. */
    private static List<Language> demoted(List<Language> own, List<Language> imported) {
        if (imported.stream().noneMatch(Language::isDefault)) {
            return own;
        }
        return own.stream()
                .map(old -> new Language(old.culture(), old.name(), false, old.mandatory(), old.fallback()))
                .toList();
    }

    private static <T> Map<UUID, Sourced<T>> distinct(
            List<Sourced<T>> items, Function<T, UUID> id, String identity, Findings findings) {
        Map<UUID, Sourced<T>> byId = new LinkedHashMap<>();
        for (Sourced<T> item : items) {
            Sourced<T> first = byId.putIfAbsent(id.apply(item.item()), item);
            if (first != null) {
                findings.error(item.file(), "it has the same " + identity + " as " + first.file() + "; remove one.");
            }
        }
        return byId;
    }

    private static <T> Collection<T> over(List<T> own, List<T> imported, Function<T, UUID> id) {
        Map<UUID, T> byId = new LinkedHashMap<>();
        Stream.concat(own.stream(), imported.stream()).forEach(item -> byId.put(id.apply(item), item));
        return byId.values();
    }

    private static <T> List<T> items(Collection<Sourced<T>> sourced) {
        return sourced.stream().map(Sourced::item).toList();
    }
}
