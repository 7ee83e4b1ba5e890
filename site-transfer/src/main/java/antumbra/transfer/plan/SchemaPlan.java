package antumbra.transfer.plan;

import antumbra.model.Json;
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
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** The export's languages and types, laid over the site's own. */
@API(status = API.Status.INTERNAL)
public final class SchemaPlan {
    private final Map<UUID, Sourced<Language>> languages;
    private final Map<UUID, Sourced<DataType>> dataTypes;
    private final List<Sourced<ContentType>> contentTypes;
    private final Schema result;
    private final Map<UUID, String> exportedEditors;

    SchemaPlan(Export export, boolean taken, boolean hasMedia, TargetSite target, Findings findings) {
        Schema site = target.schema();
        MigratedSchema migrated = new MigratedSchema(export, hasMedia, target, findings);
        exportedEditors = migrated.exportedEditors;
        // What is not stored is only compared with the site's.
        BiPredicate<UUID, Boolean> stored = (id, absent) ->
                migrated.supplied.contains(id) || (taken && (absent || !export.onlyIfAbsent.contains(id)));

        languages = distinct(export.languages, Language::id, "language", findings);
        languages
                .values()
                .removeIf(language -> !stored.test(
                        language.item().id(), site.language(language.item().culture()) == null));
        languages.replaceAll((id, language) ->
                export.onlyIfAbsent.contains(id) && !site.languages().isEmpty()
                        ? new Sourced<>(language.file(), ordinary(language.item()))
                        : language);
        dataTypes = migrated.dataTypes;
        dataTypes
                .values()
                .removeIf(type -> leftOut(
                        type, type.item().id(), site.dataType(type.item().id()), stored, findings));
        for (Sourced<ContentType> type : TypeLinks.resolve(migrated.contentTypes.values(), site, new Findings())) {
            if (leftOut(type, type.item().id(), site.contentType(type.item().id()), stored, findings)) {
                migrated.contentTypes.remove(type.item().id());
            }
        }
        contentTypes = TypeLinks.resolve(migrated.contentTypes.values(), site, findings);
        result = new Schema(
                over(site.contentTypes(), items(contentTypes), ContentType::id),
                over(site.dataTypes(), items(dataTypes.values()), DataType::id),
                over(demoted(site.languages(), items(languages.values())), items(languages.values()), Language::id),
                site.domains());
        SchemaFaults.report(result, languages.values(), contentTypes, export.location, findings);
    }

    private static boolean leftOut(
            Sourced<?> item, UUID id, @Nullable Record own, BiPredicate<UUID, Boolean> stored, Findings findings) {
        boolean leftOut = !stored.test(id, own == null);
        if (leftOut && own != null && !Json.write(own).equals(Json.write(item.item()))) {
            findings.warn(item.file(), "it differs from the site's, which is kept.");
        }
        return leftOut;
    }

    /** Null where the export does not have the data type. */
    @Nullable
    String exportedEditor(UUID dataType) {
        return exportedEditors.get(dataType);
    }

    public Schema result() {
        return result;
    }

    public List<Language> languages() {
        return items(languages.values());
    }

    public List<DataType> dataTypes() {
        return items(dataTypes.values());
    }

    public List<ContentType> contentTypes() {
        return items(contentTypes);
    }

    /** An imported default language takes that role from the site's. */
    private static List<Language> demoted(List<Language> own, List<Language> imported) {
        if (imported.stream().noneMatch(Language::isDefault)) {
            return own;
        }
        return own.stream().map(SchemaPlan::ordinary).toList();
    }

    private static Language ordinary(Language language) {
        return new Language(language.culture(), language.name(), false, language.mandatory(), language.fallback());
    }

    static <T> Map<UUID, Sourced<T>> distinct(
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
