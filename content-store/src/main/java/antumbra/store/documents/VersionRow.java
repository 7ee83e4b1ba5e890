package antumbra.store.documents;

import antumbra.content.Content;
import antumbra.content.PropertyValue;
import antumbra.content.Variant;
import antumbra.model.Json;
import antumbra.schema.ContentType;
import antumbra.store.Edit;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.hibernate.annotations.ColumnTransformer;
import org.hibernate.annotations.Immutable;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.type.SqlTypes;
import org.jspecify.annotations.Nullable;

/** One version of a document. It never changes once written. */
@Entity
@Immutable
@Table(name = "document_version")
class VersionRow extends PanacheEntityBase {
    @Id
    UUID id;

    @Column(name = "document_id")
    UUID documentId;

    @Column(name = "created_at")
    Instant createdAt;

    @Column(name = "created_by")
    String createdBy;

    @ColumnTransformer(write = "cast(? as json)")
    String variants;

    @Column(name = "property_values")
    @ColumnTransformer(write = "cast(? as json)")
    String propertyValues;

    @Nullable
    String template;

    @JdbcTypeCode(SqlTypes.ARRAY)
    UUID[] links;

    @Column(name = "staging_id")
    @Nullable
    UUID stagingId;

    /** Stores a version, ahead of the document row that will point at it, and returns its id. */
    static UUID write(Edit edit, UUID document, ContentType type, Content content) {
        return write(edit, document, content, edit.checks().links(type, content.values()), null);
    }

    /** @param staging keeps the version out of the history until that staging ends */
    static UUID write(Edit edit, UUID document, Content content, Set<UUID> links, @Nullable UUID staging) {
        VersionRow row = new VersionRow();
        row.stagingId = staging;
        row.id = UUID.randomUUID();
        row.documentId = document;
        row.createdAt = edit.now();
        row.createdBy = edit.actor();
        row.variants = Json.write(content.variants());
        row.propertyValues = Json.storable("values", content.values());
        row.template = content.template();
        row.links = links.toArray(UUID[]::new);
        row.persist();
        return row.id;
    }

    static Content read(UUID id) {
        VersionRow row = findById(id);
        return new Content(
                variants(row.variants), List.of(Json.read(row.propertyValues, PropertyValue[].class)), row.template);
    }

    static List<Variant> variants(String json) {
        return List.of(Json.read(json, Variant[].class));
    }
}
