package antumbra.transfer.deploy;

import static java.util.Objects.requireNonNullElse;

import antumbra.model.Ids;
import antumbra.model.Json;
import antumbra.model.Rejection;
import antumbra.schema.ContentType;
import antumbra.schema.PropertyGroup;
import antumbra.schema.PropertyType;
import antumbra.transfer.export.Aliases;
import antumbra.transfer.export.ExportedType;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a document type or a media type. */
record TypeArtifact(Artifact artifact, Map<UUID, String> known) {
    ExportedType read(@Nullable String folder) {
        Artifact permissions = artifact.child("Permissions");
        String alias = artifact.text("Alias");
        List<PropertyGroup> groups = new ArrayList<>();
        List<PropertyType> properties = new ArrayList<>();
        for (Artifact group : artifact.list("PropertyGroups")) {
            String groupAlias = requireNonNullElse(group.optional("Alias"), Aliases.of(group.text("Name")));
            groups.add(new PropertyGroup(
                    groupAlias,
                    group.name("Name", group.text("Name"), groupAlias),
                    group.text("Type").matches("(?i)1|tab"),
                    group.sortOrder(group.text("SortOrder"))));
            group.list("PropertyTypes").forEach(property -> add(properties, property, groupAlias));
        }
        artifact.list("PropertyTypes").forEach(property -> add(properties, property, property.optional("Group")));
        List<String> order = artifact.texts("PropertyOrder");
        properties.sort(Comparator.comparingInt((PropertyType property) -> order.indexOf(property.alias()))
                .thenComparingInt(PropertyType::sortOrder));
        if (!artifact.isExact()) {
            groups.sort(Comparator.comparingInt(PropertyGroup::sortOrder));
        }
        if (artifact.flag("IsContainer") || artifact.optional("ListView") != null) {
            artifact.findings().omit("list view settings");
        }
        if (Json.member(artifact.json(), "HistoryCleanup")
                .valueStream()
                .anyMatch(rule -> rule.isNumber() || rule.asBoolean())) {
            artifact.findings().omit("history clean-up settings");
        }

        ContentType.Kind kind = artifact.entity().equals("media-type")
                ? ContentType.Kind.MEDIA
                : permissions.flag("IsElementType") ? ContentType.Kind.ELEMENT : ContentType.Kind.DOCUMENT;
        List<String> templates = Stream.concat(
                        artifact.texts("AllowedTemplateAliases").stream(),
                        artifact.references("AllowedTemplates").stream()
                                .flatMap(id -> Stream.ofNullable(known.get(id))))
                .toList();
        ContentType type = new ContentType(
                artifact.key(),
                alias,
                artifact.name("Name", artifact.text("Name"), alias),
                kind,
                artifact.optional("Description"),
                artifact.optional("Icon"),
                folder,
                permissions.flag("AllowVaryingByCulture"),
                permissions.flag("AllowVaryingBySegment"),
                permissions.flag("AllowedAtRoot"),
                permissions.flag("AllowAnyChild") ? null : List.of(),
                List.of(),
                groups,
                properties,
                known.getOrDefault(artifact.reference("DefaultTemplate"), artifact.optional("DefaultTemplateAlias")),
                templates);
        // A type inherits from a parent that is a type exactly as it does from a composition.
        Stream<UUID> parent = Udis.entity(artifact.text("Parent")).equals(artifact.entity())
                ? Stream.ofNullable(artifact.reference("Parent"))
                : Stream.empty();
        return new ExportedType(
                type,
                references(Stream.concat(parent, artifact.references("CompositionContentTypes").stream())),
                references(permissions.references("AllowedChildContentTypes").stream()));
    }

    private void add(List<PropertyType> properties, Artifact property, @Nullable String group) {
        String alias = property.text("Alias");
        UUID dataType = property.reference("DataType");
        if (dataType == null) {
            property.error("the property " + Rejection.quote(alias) + " names no data type.");
            return;
        }
        if (property.flag("LabelOnTop")) {
            property.findings().omit("label-on-top settings");
        }
        properties.add(new PropertyType(
                requireNonNullElse(property.reference("Key"), Ids.derive("property", artifact.key() + "/" + alias)),
                alias,
                property.name("Name", property.text("Name"), alias),
                property.optional("Description"),
                dataType,
                group,
                property.sortOrder(property.text("SortOrder")),
                property.flag("VariesByCulture"),
                property.flag("VariesBySegment"),
                property.flag("Mandatory"),
                property.optional("MandatoryMessage"),
                property.pattern(alias, property.optional("Validation")),
                property.optional("ValidationMessage"),
                property.texts("FormerAliases")));
    }

    private static List<ExportedType.Reference> references(Stream<UUID> ids) {
        return ids.map(id -> new ExportedType.Reference(id, "")).toList();
    }
}
