package antumbra.store.documents;

import static java.nio.charset.StandardCharsets.UTF_8;

import antumbra.content.Content;
import antumbra.content.PropertyValue;
import antumbra.content.Variant;
import antumbra.editors.ContentLimits;
import antumbra.model.Json;
import antumbra.model.ProblemCode;
import antumbra.model.Rejection;
import antumbra.queue.Sql;
import antumbra.store.Edit;
import antumbra.store.Quota;
import antumbra.store.Room;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.UUID;
import org.hibernate.annotations.ColumnTransformer;
import org.hibernate.annotations.Immutable;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.type.SqlTypes;
import org.jspecify.annotations.Nullable;

/**
 * One version of a document. It never changes once written. A row holds its values only while they are small. Larger ones
 * are read when they are asked for and are not kept, so a session's memory does not grow with them.
 */
@Entity
@Immutable
@Table(name = "document_version")
class VersionRow extends PanacheEntityBase {
    /** The first test spares unpacking most large values. */
    private static final String SMALL_VALUES = "case when pg_column_size(property_values) > " + Room.SMALL_BYTES
            + " then null when octet_length(cast(property_values as text)) <= " + Room.SMALL_BYTES
            + " then property_values end";

    private static final String WHOLE = "select property_values from document_version where id = ?";
    private static final String ONE_BY_ONE = """
            select json_build_array(value) from document_version, json_array_elements(property_values) where id = ?
            """;
    private static final String INSERT = """
            insert into document_version (id, document_id, created_at, created_by, variants, template, links, staging_id,
                property_values)
            values (?, ?, ?, ?, ?::json, ?, ?, ?::uuid, convert_from(?, 'UTF8')::json)
            """;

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
    @ColumnTransformer(write = "cast(? as json)", read = SMALL_VALUES)
    @Nullable
    String propertyValues;

    @Nullable
    String template;

    @JdbcTypeCode(SqlTypes.ARRAY)
    UUID[] links;

    @Column(name = "staging_id")
    @Nullable
    UUID stagingId;

    /**
     * Stores a version, ahead of the document row that will point at it, and returns its id.
     *
     * @param staging keeps the version out of the history until that staging ends
     */
    static UUID write(UUID document, NewVersion version, @Nullable UUID staging) {
        Edit edit = version.edit();
        VersionRow row = new VersionRow();
        row.stagingId = staging;
        row.id = UUID.randomUUID();
        row.documentId = document;
        row.createdAt = edit.now();
        row.createdBy = edit.actor();
        row.variants = Json.write(version.content().variants());
        row.template = version.content().template();
        row.links = version.links().toArray(UUID[]::new);
        if (version.json().size() <= Room.SMALL_BYTES) {
            row.propertyValues = new String(version.json().bytes(), UTF_8);
            row.persist();
        } else {
            edit.sql(connection -> row.insert(connection, version.json()));
        }
        return row.id;
    }

    private int insert(Connection connection, ValuesJson values) throws SQLException {
        try (PreparedStatement insert = Sql.prepare(
                connection, INSERT, id, documentId, createdAt, createdBy, variants, template, links, stagingId)) {
            insert.setBinaryStream(9, values.stream(), values.size());
            return insert.executeUpdate();
        }
    }

    static Content read(UUID id) {
        VersionRow row = require(id);
        return new Content(
                variants(row.variants),
                row.propertyValues == null
                        ? readLarge(id)
                        : List.of(Json.read(row.propertyValues, PropertyValue[].class)),
                row.template);
    }

    private static List<PropertyValue> readLarge(UUID id) {
        long size = size(id);
        return getSession().doReturningWork(connection -> {
            Room.current().make(size, connection);
            boolean huge = ContentLimits.excess(size, ContentLimits.MAX_MEGABYTES) != null;
            try (PreparedStatement select = Sql.prepare(connection, huge ? ONE_BY_ONE : WHOLE, id)) {
                select.setFetchSize(2);
                List<PropertyValue> values = new ArrayList<>();
                try (ResultSet rows = select.executeQuery()) {
                    while (rows.next()) {
                        Collections.addAll(values, Json.read(rows.getBytes(1), PropertyValue[].class));
                    }
                }
                if (values.isEmpty()) {
                    throw gone();
                }
                return values;
            }
        });
    }

    /** The bytes of a version's values. */
    static long size(UUID id) {
        String small = require(id).propertyValues;
        return small != null
                ? Quota.bytes(small)
                : getSession()
                        .doReturningWork(connection -> Sql.list(
                                connection,
                                "select octet_length(property_values::text) from document_version where id = ?",
                                row -> row.getLong(1),
                                id))
                        .stream()
                        .findFirst()
                        .orElseThrow(VersionRow::gone);
    }

    /** Writes out these versions, and takes them out of the session. */
    static void forget(Collection<UUID> ids) {
        getSession().flush();
        ids.forEach(id -> getSession().detach(getSession().getReference(VersionRow.class, id)));
    }

    static VersionRow require(UUID id) {
        VersionRow row = findById(id);
        if (row == null) {
            throw gone();
        }
        return row;
    }

    /** A version that is no longer the draft, or whose document is not locked, can go at any time. */
    private static Rejection gone() {
        return new Rejection(
                ProblemCode.CHANGED_MEANWHILE, null, "A page or one of its versions was deleted meanwhile. Try again.");
    }

    static List<Variant> variants(String json) {
        return List.of(Json.read(json, Variant[].class));
    }
}
