package antumbra.store.documents;

import static java.util.Objects.requireNonNull;

import antumbra.content.Content;
import antumbra.content.Variant;
import antumbra.model.Json;
import antumbra.schema.ContentType;
import antumbra.store.Edit;
import antumbra.store.Reading;
import antumbra.store.events.ContentSaved;
import antumbra.store.events.ContentSaving;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.LockModeType;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hibernate.annotations.ColumnTransformer;
import org.hibernate.annotations.DynamicUpdate;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.type.SqlTypes;
import org.jspecify.annotations.Nullable;

/** A document's place in the tree, and which of its versions are the draft and the published one. */
@Entity
@DynamicUpdate
@Table(name = "document")
class DocumentRow extends PanacheEntityBase {
    @Id
    UUID id;

    @Column(name = "parent_id")
    @Nullable
    UUID parentId;

    @Column(name = "content_type_id")
    UUID contentTypeId;

    @Column(name = "sort_order")
    int sortOrder;

    @Column(name = "created_at")
    Instant createdAt;

    @Column(name = "trashed_at")
    @Nullable
    Instant trashedAt;

    @Column(name = "trashed_from")
    @Nullable
    UUID trashedFrom;

    boolean restricted;

    long revision;

    @Column(name = "name_keys")
    @JdbcTypeCode(SqlTypes.ARRAY)
    String[] nameKeys;

    @Column(name = "draft_version_id")
    UUID draftVersionId;

    @Column(name = "published_version_id")
    @Nullable
    UUID publishedVersionId;

    @Column(name = "published_variants")
    @ColumnTransformer(write = "cast(? as json)")
    String publishedVariants = "[]";

    /** Spares reading the draft, where the caller knows its name. */
    @jakarta.persistence.Transient
    @Nullable
    String knownName;

    static @Nullable DocumentRow lockIfPresent(UUID id) {
        return findById(id, LockModeType.PESSIMISTIC_WRITE);
    }

    static List<DocumentRow> lockAll(List<UUID> ids) {
        Map<UUID, DocumentRow> rows = new HashMap<>();
        DocumentRow.<DocumentRow>find("id in ?1", ids)
                .withLock(LockModeType.PESSIMISTIC_WRITE)
                .list()
                .forEach(row -> rows.put(row.id, row));
        return ids.stream().map(rows::get).filter(Objects::nonNull).toList();
    }

    /** With the rows of their drafts and published versions, and without locks. */
    static List<DocumentRow> loadWhole(List<UUID> ids) {
        List<DocumentRow> rows = DocumentRow.list("id in ?1", ids);
        VersionRow.list("id in ?1", versionIds(rows));
        return rows;
    }

    static List<UUID> versionIds(List<DocumentRow> rows) {
        return rows.stream()
                .flatMap(row -> Stream.of(row.draftVersionId, row.publishedVersionId))
                .filter(Objects::nonNull)
                .toList();
    }

    /** One query for the drafts instead of one each. */
    static void loadDrafts(Collection<DocumentRow> documents) {
        VersionRow.list(
                "id in ?1", documents.stream().map(row -> row.draftVersionId).toList());
    }

    /** For an action that needs nothing else of the drafts. */
    static void loadNames(Reading reading, List<DocumentRow> documents) {
        Map<UUID, String> names = new HashMap<>();
        reading.list(
                        "select id, variants -> 0 ->> 'name' from document_version where id = any(?)",
                        row -> Map.entry(row.getObject(1, UUID.class), row.getString(2)),
                        (Object) documents.stream()
                                .map(row -> row.draftVersionId)
                                .toArray(UUID[]::new))
                .forEach(name -> names.put(name.getKey(), name.getValue()));
        documents.forEach(row -> row.knownName = names.get(row.draftVersionId));
    }

    ContentType type(Reading reading) {
        if (reading.schema().contentType(contentTypeId) == null) {
            // The type was created after this transaction first read the schema.
            reading.forgetSchema();
        }
        return requireNonNull(reading.schema().contentType(contentTypeId));
    }

    /** The draft's name in its first language, for messages and records. */
    String name() {
        return knownName != null ? knownName : draftVariants().get(0).name();
    }

    List<Variant> draftVariants() {
        return VersionRow.variants(VersionRow.require(draftVersionId).variants);
    }

    Content draft() {
        return VersionRow.read(draftVersionId);
    }

    @Nullable
    Content published() {
        return publishedVersionId == null ? null : VersionRow.read(publishedVersionId);
    }

    List<Variant> liveVariants() {
        return VersionRow.variants(publishedVariants);
    }

    /**
     * Writes the draft as an editor's doing, which observers can veto and are told of.
     *
     * @param before the draft so far; null for a new document
     */
    void save(Edit edit, Content content, @Nullable Content before) {
        ContentType type = type(edit);
        NewVersion version = NewVersion.of(edit, type, content);
        if (before == null) {
            version.requireWithinLimits();
        } else {
            version.requireSavableOver(before, draftVersionId);
        }
        edit.propose(new ContentSaving(id, type, content, edit.actor()));
        writeDraft(version);
        edit.afterCommit(position -> new ContentSaved(id, type.alias(), edit.actor(), position));
    }

    void writeDraft(NewVersion version) {
        draftVersionId = VersionRow.write(id, version, null);
        nameKeys = nameKeys(version.content());
        knownName = version.content().variants().get(0).name();
    }

    static String[] nameKeys(Content content) {
        return content.variants().stream()
                .map(variant -> Siblings.nameKey(variant.culture(), variant.name()))
                .toArray(String[]::new);
    }

    /**
     * Makes the content the published version.
     *
     * @param draft as it now is
     * @param publishedAt when each of the content's variants went live
     */
    void writePublished(NewVersion version, Content draft, Function<Variant, Instant> publishedAt) {
        Content content = version.content();
        if (content.variants().isEmpty()) {
            withdraw();
            return;
        }
        publishedVersionId = content.saysTheSameAs(draft) ? draftVersionId : VersionRow.write(id, version, null);
        publishedVariants = Json.write(content.variants().stream()
                .map(variant -> variant.at(publishedAt.apply(variant)))
                .toList());
    }

    void withdraw() {
        publishedVersionId = null;
        publishedVariants = "[]";
    }

    /** When the variant's language was last published, or else the variant's own date. */
    Instant lastPublished(Variant variant) {
        return liveVariants().stream()
                .filter(live -> Objects.equals(live.culture(), variant.culture()))
                .findFirst()
                .orElse(variant)
                .updateDate();
    }
}
