package antumbra.transfer.deploy;

import antumbra.schema.ContentType;
import antumbra.schema.DataType;
import antumbra.schema.Language;
import antumbra.schema.PropertyGroup;
import antumbra.schema.PropertyType;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.apiguardian.api.API;

/** Writes schema items as artifacts. The same item always gives the same bytes. */
@API(status = API.Status.INTERNAL)
public final class SchemaWriter {
    private SchemaWriter() {}

    public static ObjectNode of(Language language) {
        return new ArtifactJson()
                .with("Name", language.name())
                .with("IsoCode", language.culture())
                .with("IsDefault", language.isDefault())
                .with("IsMandatory", language.mandatory())
                .with("FallbackLanguageIsoCode", language.fallback())
                .named("umb://language/" + language.culture());
    }

    public static ObjectNode of(DataType type) {
        return new ArtifactJson()
                .with("Name", type.name())
                .with("EditorAlias", type.editor())
                .with("EditorUiAlias", type.editorUi())
                .with("Folder", type.folder())
                .with("Configuration", type.configuration())
                .named(Udis.of("data-type", type.id()));
    }

    public static ObjectNode of(ContentType type) {
        String entity = entity(type);
        List<UUID> children = type.allowedChildren();
        Set<String> ownGroups = type.groups().stream().map(PropertyGroup::alias).collect(Collectors.toSet());
        Set<String> filled = new HashSet<>();
        return new ArtifactJson()
                .with("Name", type.name())
                .with("Alias", type.alias())
                .with("Description", type.description())
                .with("Icon", type.icon())
                .with("Folder", type.folder())
                .with("DefaultTemplateAlias", type.defaultTemplate())
                .with("AllowedTemplateAliases", type.allowedTemplates())
                .with(
                        "Permissions",
                        new ArtifactJson()
                                .with("AllowedAtRoot", type.allowedAtRoot())
                                .with("AllowAnyChild", children == null)
                                .with("AllowedChildContentTypes", children == null ? null : udis(entity, children))
                                .with("IsElementType", type.kind() == ContentType.Kind.ELEMENT)
                                .with("AllowVaryingByCulture", type.variesByCulture())
                                .with("AllowVaryingBySegment", type.variesBySegment()))
                .with("CompositionContentTypes", udis(entity, type.compositions()))
                .with(
                        "PropertyGroups",
                        type.groups().stream()
                                .map(group -> new ArtifactJson()
                                        .with("Name", group.name())
                                        .with("Alias", group.alias())
                                        .with("Type", group.tab() ? 1 : null)
                                        .with("SortOrder", group.sortOrder())
                                        .with(
                                                "PropertyTypes",
                                                filled.add(group.alias())
                                                        ? type.properties().stream()
                                                                .filter(property -> group.alias()
                                                                        .equals(property.group()))
                                                                .map(SchemaWriter::of)
                                                                .toList()
                                                        : null))
                                .toList())
                .with(
                        "PropertyTypes",
                        type.properties().stream()
                                .filter(property -> !ownGroups.contains(property.group()))
                                .map(property -> of(property).with("Group", property.group()))
                                .toList())
                .with(
                        "PropertyOrder",
                        type.properties().stream().map(PropertyType::alias).toList())
                .named(Udis.of(entity, type.id()));
    }

    /** What an export of this type states as its checksum. */
    public static String checksum(ContentType type) {
        return Artifact.checksum(of(type));
    }

    static String entity(ContentType type) {
        return type.kind() == ContentType.Kind.MEDIA ? "media-type" : "document-type";
    }

    private static ArtifactJson of(PropertyType property) {
        return new ArtifactJson()
                .with("Key", property.id())
                .with("Alias", property.alias())
                .with("Name", property.name())
                .with("Description", property.description())
                .with("DataType", Udis.of("data-type", property.dataType()))
                .with("SortOrder", property.sortOrder())
                .with("VariesByCulture", property.variesByCulture())
                .with("VariesBySegment", property.variesBySegment())
                .with("Mandatory", property.mandatory())
                .with("MandatoryMessage", property.mandatoryMessage())
                .with("Validation", property.pattern())
                .with("ValidationMessage", property.patternMessage())
                .with("FormerAliases", property.formerAliases());
    }

    private static List<String> udis(String entity, List<UUID> ids) {
        return ids.stream().map(id -> Udis.of(entity, id)).toList();
    }
}
