package antumbra.transfer.deploy;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import antumbra.content.Content;
import antumbra.content.DictionaryItem;
import antumbra.content.PropertyValue;
import antumbra.editors.PropertyEditors;
import antumbra.media.Framing;
import antumbra.media.Media;
import antumbra.media.MediaFile;
import antumbra.media.MediaUrls;
import antumbra.model.Json;
import antumbra.routing.Redirect;
import antumbra.schema.ContentType;
import antumbra.schema.PropertyType;
import antumbra.schema.Schema;
import antumbra.store.documents.ImportedDocument;
import antumbra.store.documents.ScheduleEntry;
import antumbra.store.documents.Switch;
import antumbra.store.schedules.Release;
import antumbra.store.sites.SiteSetting;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.UUID;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Writes documents, media items and the rest of a site's content as artifacts. */
@API(status = API.Status.INTERNAL)
public final class ContentWriter {
    private final Schema schema;
    private final PropertyEditors editors;
    private final Map<UUID, String> checksums = new HashMap<>();

    public ContentWriter(Schema schema, PropertyEditors editors) {
        this.schema = schema;
        this.editors = editors;
    }

    /** @param withDomains whether the host names that are bound to it go along */
    public ObjectNode of(ImportedDocument document, boolean withDomains) {
        ContentType type = requireNonNull(schema.contentType(document.contentType()));
        Content draft = document.draft();
        Content published = document.published();
        return node(
                        type,
                        draft.variants().get(0).name(),
                        document.parentId(),
                        document.sortOrder(),
                        document.trashed(),
                        document.createDate())
                .with("CultureInfos", cultures(draft))
                .with("DraftVersion", published != null && published.saysTheSameAs(draft) ? null : version(type, draft))
                .with(
                        "PublishedName",
                        published == null ? null : published.variants().get(0).name())
                .with("PublishedCultureInfos", published == null ? null : cultures(published))
                .with("PublishedVersion", published == null ? null : version(type, published))
                .with(
                        "PublicAccessRules",
                        Objects.equals(document.restricted(), true)
                                ? List.of(new ArtifactJson().with("RuleType", "Protected"))
                                : null)
                .with(
                        "Schedule",
                        requireNonNullElse(document.schedule(), List.<ScheduleEntry>of()).stream()
                                .map(entry -> new ArtifactJson()
                                        .with("Date", entry.dueAt())
                                        .with("Culture", entry.culture())
                                        .with(
                                                "Action",
                                                entry.action() == Switch.Direction.PUBLISH ? "Release" : "Expire")
                                        .with("Zone", entry.zone())
                                        .with("Failure", entry.failure()))
                                .toList())
                .with(
                        "Domains",
                        !withDomains
                                ? null
                                : schema.domains(document.id()).stream()
                                        .map(domain -> new ArtifactJson()
                                                .with("DomainName", domain.name())
                                                .with("LanguageIsoCode", domain.culture())
                                                .with("SortOrder", domain.sortOrder()))
                                        .toList())
                .named(Udis.of("document", document.id()));
    }

    public ObjectNode of(Media media) {
        ContentType type = requireNonNull(schema.contentType(media.mediaType()));
        MediaFile file = media.file();
        ArtifactJson artifact = node(
                        type,
                        media.name(),
                        media.parentId(),
                        media.sortOrder(),
                        media.trashedAt() != null,
                        media.createDate())
                .with("UpdateDate", media.updateDate());
        ObjectNode properties = values(artifact, type, media.values());
        if (file != null) {
            String url = MediaUrls.STORED + file.path();
            properties.put(
                    Media.FILE_PROPERTY,
                    media.framing().equals(Framing.NONE)
                            ? url
                            : Json.write(Json.MAPPER
                                    .<ObjectNode>valueToTree(media.framing())
                                    .put("src", url)));
        }
        return artifact.named(Udis.of("media", media.id()));
    }

    public static ObjectNode of(DictionaryItem item) {
        return new ArtifactJson()
                .with("ItemKey", item.key())
                .with(
                        "Translations",
                        new TreeMap<>(item.translations())
                                .entrySet().stream()
                                        .map(text -> new ArtifactJson()
                                                .with("LanguageIsoCode", text.getKey())
                                                .with("Value", text.getValue()))
                                        .toList())
                .named(Udis.of("dictionary-item", DictionaryItem.id(item.key())));
    }

    public static ObjectNode of(Redirect redirect) {
        return new ArtifactJson()
                .with("Document", Udis.of("document", redirect.document()))
                .with("Parent", Udis.of("document", redirect.parent()))
                .with("Segment", redirect.segment())
                .with("Culture", redirect.culture())
                .with("Path", redirect.path())
                .with("CreateDate", redirect.recordedAt())
                .named(Udis.of("redirect", redirect.id()));
    }

    public static ObjectNode of(SiteSetting setting) {
        return new ArtifactJson()
                .with("Settings", setting.value())
                .named(Udis.of(setting.kind().key(), setting.site()));
    }

    public static ObjectNode of(Release release) {
        return new ArtifactJson()
                .with("Name", release.name())
                .with("Date", release.publishAt())
                .with("Zone", release.zone())
                .with("Failure", release.failure())
                .with(
                        "Items",
                        release.items().stream()
                                .map(item -> new ArtifactJson()
                                        .with("Udi", Udis.of("document", item.documentId()))
                                        .with("Action", item.action().toString())
                                        .with("Cultures", item.cultures()))
                                .toList())
                .named(Udis.of("release", release.id()));
    }

    private ArtifactJson node(
            ContentType type,
            String name,
            @Nullable UUID parent,
            @Nullable Integer sortOrder,
            boolean trashed,
            Instant created) {
        String typeUdi = Udis.of(SchemaWriter.entity(type), type.id());
        return new ArtifactJson()
                .with("Name", name)
                .with("ContentType", typeUdi)
                .with(
                        "Parent",
                        parent == null
                                ? null
                                : Udis.of(type.kind() == ContentType.Kind.MEDIA ? "media" : "document", parent))
                .with("SortOrder", sortOrder)
                .with("Trashed", trashed)
                .with("CreateDate", created)
                .with(
                        "Dependencies",
                        List.of(new ArtifactJson()
                                .with("Udi", typeUdi)
                                .with("Ordering", true)
                                .with(
                                        "Checksum",
                                        checksums.computeIfAbsent(type.id(), id -> SchemaWriter.checksum(type)))));
    }

    /** Every version has its own list, also one that does not vary, since a draft and its published version can differ in that. */
    private static List<ArtifactJson> cultures(Content content) {
        return content.variants().stream()
                .map(variant -> new ArtifactJson()
                        .with("Culture", variant.culture())
                        .with("Name", variant.name())
                        .with("UrlSegment", variant.urlSegment())
                        .with("Date", variant.updateDate()))
                .toList();
    }

    private ArtifactJson version(ContentType type, Content content) {
        ArtifactJson version = new ArtifactJson().with("TemplateAlias", content.template());
        values(version, type, content.values());
        return version;
    }

    /** A value goes among Deploy's Properties, as text, wherever reading that text gives it back. Returns those. */
    private ObjectNode values(ArtifactJson owner, ContentType type, List<PropertyValue> values) {
        ObjectNode properties = owner.json.putObject("Properties");
        List<ObjectNode> exact = new ArrayList<>();
        for (PropertyValue value : values) {
            PropertyType property = schema.property(type, value.alias());
            TextNode text =
                    TextNode.valueOf(value.value().isTextual() ? value.value().textValue() : Json.write(value.value()));
            if (value.culture() == null
                    && value.segment() == null
                    && property != null
                    && property.alias().equals(value.alias())
                    && Json.write(editors.readOrNull(text, schema.dataTypeOf(property)))
                            .equals(Json.write(value.value()))) {
                properties.set(value.alias(), text);
            } else {
                exact.add(new ArtifactJson()
                        .with("Alias", value.alias())
                        .with("Culture", value.culture())
                        .with("Segment", value.segment())
                        .json
                        .set("Value", value.value()));
            }
        }
        owner.with("Values", exact);
        return properties;
    }
}
