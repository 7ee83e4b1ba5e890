package antumbra.transfer.plan;

import static java.util.Objects.requireNonNullElse;

import antumbra.schema.BuiltInSchema;
import antumbra.schema.ContentType;
import antumbra.schema.DataType;
import antumbra.schema.PropertyType;
import antumbra.schema.Schema;
import antumbra.transfer.export.Export;
import antumbra.transfer.export.ExportedType;
import antumbra.transfer.export.Findings;
import antumbra.transfer.export.Sourced;
import antumbra.transfer.migrators.Migration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An export's data types and content types, with Umbraco's own where it leaves them out, after the migrators. */
final class MigratedSchema {
    private static final String BUILT_IN = "Umbraco's built-in schema";

    final Map<UUID, Sourced<DataType>> dataTypes;
    final Map<UUID, Sourced<ExportedType>> contentTypes;

    /** The editor that each data type had before it was migrated. */
    final Map<UUID, String> exportedEditors = new HashMap<>();

    /** What was not in the export, and is needed whichever parts of that are taken. */
    final Set<UUID> supplied = new HashSet<>();

    private final Schema site;

    MigratedSchema(Export export, boolean hasMedia, TargetSite target, Findings findings) {
        site = target.schema();
        dataTypes = SchemaPlan.distinct(export.dataTypes, DataType::id, "key", findings);
        contentTypes = SchemaPlan.distinct(
                export.contentTypes, exported -> exported.type().id(), "key", findings);
        if (hasMedia && export.exact.isEmpty()) {
            supplyMediaTypes();
        }
        supplyDataTypes();

        Schema asItCame = new Schema(
                Stream.concat(
                                site.contentTypes().stream(),
                                contentTypes.values().stream()
                                        .map(type -> type.item().type()))
                        .toList(),
                Stream.concat(
                                site.dataTypes().stream(),
                                dataTypes.values().stream().map(Sourced::item))
                        .toList(),
                site.languages(),
                List.of());
        dataTypes.forEach((id, type) -> exportedEditors.put(id, type.item().editor()));
        List<Sourced<Record>> added = new ArrayList<>();
        Function<String, Migration> migration = file -> new FileMigration(
                asItCame, target.editors(), file, findings, item -> added.add(new Sourced<>(file, item)));
        dataTypes.replaceAll((id, type) -> export.exact.contains(id)
                ? type
                : new Sourced<>(type.file(), target.migrators().migrate(type.item(), migration.apply(type.file()))));
        contentTypes.replaceAll((id, type) -> export.exact.contains(id)
                ? type
                : new Sourced<>(type.file(), target.migrators().migrate(type.item(), migration.apply(type.file()))));
        added.forEach(item -> add(item.file(), item.item()));
        supplyDataTypes();
    }

    private void supplyMediaTypes() {
        Set<String> aliases = Stream.concat(
                        site.mediaTypes().stream(),
                        contentTypes.values().stream().map(type -> type.item().type()))
                .filter(type -> type.kind() == ContentType.Kind.MEDIA)
                .map(type -> type.alias().toLowerCase(Locale.ROOT))
                .collect(Collectors.toSet());
        // A site that has the basic three has removed the others on purpose.
        if (!aliases.containsAll(Set.of("folder", "image", "file"))) {
            BuiltInSchema.MEDIA_TYPES.stream()
                    .filter(type -> !aliases.contains(type.alias().toLowerCase(Locale.ROOT)) && add(BUILT_IN, type))
                    .forEach(type -> supplied.add(type.id()));
        }
    }

    private void supplyDataTypes() {
        for (Sourced<ExportedType> type : contentTypes.values()) {
            for (PropertyType property : type.item().type().properties()) {
                DataType builtIn = BuiltInSchema.dataType(property.dataType());
                if (builtIn != null) {
                    add(BUILT_IN, builtIn);
                }
                if (supplied.contains(type.item().type().id()) && site.dataType(property.dataType()) == null) {
                    supplied.add(property.dataType());
                }
            }
        }
    }

    /** Returns whether it was absent. */
    private boolean add(String file, Record item) {
        if (item instanceof DataType type) {
            return site.dataType(type.id()) == null
                    && dataTypes.putIfAbsent(type.id(), new Sourced<>(file, type)) == null;
        }
        ContentType type = (ContentType) item;
        return site.contentType(type.id()) == null
                && contentTypes.putIfAbsent(
                                type.id(),
                                new Sourced<>(
                                        file,
                                        new ExportedType(
                                                type,
                                                references(type.compositions()),
                                                references(requireNonNullElse(type.allowedChildren(), List.of())))))
                        == null;
    }

    private static List<ExportedType.Reference> references(List<UUID> ids) {
        return ids.stream().map(id -> new ExportedType.Reference(id, "")).toList();
    }
}
