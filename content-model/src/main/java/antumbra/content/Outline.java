package antumbra.content;

import antumbra.model.Ids;
import antumbra.schema.ContentType;
import antumbra.schema.Schema;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * A document without its values: enough to place it in the tree and give it a route.
 *
 * @param trashed set on the top of a trashed branch, which then has no parent
 * @param restricted set on the top of a protected branch
 * @param variants the published ones, each dated when it was published; empty if the document is not published
 */
@API(status = API.Status.STABLE)
public record Outline(
        UUID id,
        @Nullable UUID parentId,
        UUID contentType,
        int sortOrder,
        boolean trashed,
        boolean restricted,
        Instant createDate,
        List<Variant> variants) {

    /** The order of siblings. The id breaks ties, so every node agrees on it. */
    public static final Comparator<Outline> SIBLING_ORDER =
            Comparator.comparingInt(Outline::sortOrder).thenComparing(Outline::id, Ids.ORDER);

    /** Stands for the parent of the roots, as it does in Umbraco's exports. No document has this id. */
    public static final UUID NO_PARENT = new UUID(0, 0);

    /** The deepest a document can lie; a root is at depth 1. */
    public static final int MAX_DEPTH = 100;

    public @Nullable Variant variant(Schema schema, String culture) {
        ContentType type = schema.contentType(contentType);
        return type == null ? null : Variant.pick(variants, type.variesByCulture(), culture, schema.defaultCulture());
    }
}
