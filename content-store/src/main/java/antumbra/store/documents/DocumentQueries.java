package antumbra.store.documents;

import static java.util.Objects.requireNonNull;

import antumbra.content.Content;
import antumbra.content.Outline;
import antumbra.content.PropertyValue;
import antumbra.content.Variant;
import antumbra.model.Rejection;
import antumbra.queue.Sql;
import antumbra.routing.Route;
import antumbra.schema.ContentType;
import antumbra.schema.PropertyType;
import antumbra.schema.Schema;
import antumbra.store.Caller;
import antumbra.store.Reading;
import antumbra.store.Slice;
import antumbra.store.Territory;
import com.fasterxml.jackson.databind.JsonNode;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** What the backoffice reads about documents. */
@API(status = API.Status.INTERNAL)
public final class DocumentQueries {

    private final Reading reading;

    public DocumentQueries(Reading reading) {
        this.reading = reading;
    }

    public boolean exists(UUID id) {
        return DocumentRow.findById(id) != null;
    }

    /** The id, if a document has it. */
    public UUID require(UUID id) {
        if (!exists(id)) {
            throw Rejection.notFound("document", id);
        }
        return id;
    }

    /** The document, then its ancestors; empty if there is no such document. It reads no version. */
    public List<Outline> lineage(UUID id) {
        return new Ancestry(reading, List.of(id)).lineage(id);
    }

    /** Those of the ids that are documents, and all their ancestors. It reads no version. */
    public Collection<Outline> lineages(List<UUID> ids) {
        Ancestry ancestry = new Ancestry(reading, ids);
        return ids.stream()
                .flatMap(id -> ancestry.lineage(id).stream())
                .distinct()
                .toList();
    }

    /** Refuses a field that names a document which does not exist. */
    public void requireNamed(String field, @Nullable UUID id) {
        if (id != null && !exists(id)) {
            throw Rejection.invalid(field, "there is no document " + id + ".");
        }
    }

    public DocumentDetail detail(UUID id, @Nullable String cultureCode, @Nullable String segment) {
        DocumentRow document = DocumentRow.findById(require(id));
        Schema schema = reading.schema();
        ContentType type = document.type(reading);
        String culture = Cultures.resolve(schema, "culture", cultureCode);
        Content draft = document.draft();
        Map<String, JsonNode> values = new LinkedHashMap<>();
        for (PropertyType property : schema.properties(type)) {
            values.put(property.alias(), PropertyValue.pick(draft.values(), schema, type, property, culture, segment));
        }
        Ancestry ancestry = new Ancestry(reading, List.of(id));
        Variant variant = Variant.pick(draft.variants(), type.variesByCulture(), culture, schema.defaultCulture());
        Route route = ancestry.route(id, culture);
        return new DocumentDetail(
                id,
                type.alias(),
                document.parentId,
                document.sortOrder,
                state(ancestry.isTrashed(id), document.draftVersionId, document.publishedVersionId),
                ancestry.isRestricted(id),
                document.revision,
                document.createdAt,
                type.variesByCulture() ? culture : null,
                variant == null ? null : variant.name(),
                route == null ? null : route.path(),
                draft.template(),
                values,
                draft.variants(),
                document.liveVariants());
    }

    /** A document's children in order, or the roots. */
    public Slice<DocumentSummary> children(@Nullable UUID parentId, int skip, int take) {
        boolean trashed = false;
        if (parentId != null) {
            Ancestry ancestry = new Ancestry(reading, List.of(parentId));
            if (ancestry.outline(parentId) == null) {
                throw Rejection.notFound("document", parentId);
            }
            trashed = ancestry.isTrashed(parentId);
        }
        return summaries(new Siblings(reading, parentId).condition(), parentId, "sort_order, id", trashed, skip, take);
    }

    /** The roots, or the top of a branch as the only one. */
    public Slice<DocumentSummary> roots(Caller caller, int skip, int take) {
        UUID top = caller.branch();
        if (top == null) {
            return children(null, skip, take);
        }
        List<DocumentSummary> roots = summaries(List.of(top));
        return new Slice<>(roots.size(), roots.stream().skip(skip).limit(take).toList());
    }

    /** Root first, without the document itself. */
    public List<DocumentSummary> ancestors(UUID id, Caller caller) {
        List<UUID> above = new ArrayList<>(new Ancestry(reading, List.of(require(id)))
                .lineage(id).stream().skip(1).map(Outline::id).toList());
        above.retainAll(caller.among(reading, above));
        Collections.reverse(above);
        return summaries(above);
    }

    /** The tops of the trashed branches, newest first. */
    public Slice<DocumentSummary> trash(Caller caller, int skip, int take) {
        return summaries(
                "parent_id is null and trashed_at is not null and " + caller.condition("id"),
                caller.branch(),
                "trashed_at desc, id",
                true,
                skip,
                take);
    }

    /** Those that exist, in the order given. */
    List<DocumentSummary> summaries(List<UUID> ids) {
        String sql = """
        select d.*, (select variants from document_version where id = d.draft_version_id),
            exists (select from document where parent_id = d.id) as has_children
        from unnest(?::uuid[]) with ordinality wanted (id, place) join document d on d.id = wanted.id
        order by place
        """;
        Schema schema = reading.schema();
        Ancestry ancestry = new Ancestry(reading, ids);
        return reading.list(
                sql, row -> summary(row, schema, ancestry.isTrashed(row.getObject("id", UUID.class))), (Object)
                        ids.toArray(UUID[]::new));
    }

    private Slice<DocumentSummary> summaries(
            String condition, @Nullable UUID parentId, String order, boolean trashed, int skip, int take) {
        long total = reading.list("select count(*) from document where " + condition, row -> row.getLong(1), parentId)
                .get(0);
        Schema schema = reading.schema();
        String sql = """
                select d.*, (select variants from document_version where id = d.draft_version_id),
                    exists (select from document where parent_id = d.id) as has_children
                from (select * from document where %s order by %s offset ? limit ?) d order by %s
                """.formatted(condition, order, order);
        return new Slice<>(total, reading.list(sql, row -> summary(row, schema, trashed), parentId, skip, take));
    }

    private static DocumentSummary summary(ResultSet row, Schema schema, boolean trashed) throws SQLException {
        List<Variant> variants = VersionRow.variants(row.getString("variants"));
        Variant variant =
                requireNonNull(Variant.pick(variants, false, schema.defaultCulture(), schema.defaultCulture()));
        return new DocumentSummary(
                row.getObject("id", UUID.class),
                variant.name(),
                requireNonNull(schema.contentType(row.getObject("content_type_id", UUID.class)))
                        .alias(),
                row.getObject("parent_id", UUID.class),
                row.getInt("sort_order"),
                state(
                        trashed,
                        row.getObject("draft_version_id", UUID.class),
                        row.getObject("published_version_id", UUID.class)),
                row.getBoolean("has_children"),
                row.getLong("revision"),
                requireNonNull(Sql.instant(row, "created_at")),
                variant.updateDate());
    }

    private static DocumentSummary.State state(boolean trashed, UUID draft, @Nullable UUID published) {
        if (trashed) {
            return DocumentSummary.State.TRASHED;
        }
        if (published == null) {
            return DocumentSummary.State.DRAFT;
        }
        return published.equals(draft) ? DocumentSummary.State.PUBLISHED : DocumentSummary.State.CHANGED;
    }

    /** @deprecated for the one that takes a {@link Caller} */
    @Deprecated
    public Slice<DocumentSummary> roots(Territory territory, int skip, int take) {
        return roots(territory.asCaller(), skip, take);
    }

    /** @deprecated for the one that takes a {@link Caller} */
    @Deprecated
    public List<DocumentSummary> ancestors(UUID id, Territory territory) {
        return ancestors(id, territory.asCaller());
    }

    /** @deprecated for the one that takes a {@link Caller} */
    @Deprecated
    public Slice<DocumentSummary> trash(Territory territory, int skip, int take) {
        return trash(territory.asCaller(), skip, take);
    }
}
