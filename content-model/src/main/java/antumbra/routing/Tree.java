package antumbra.routing;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import antumbra.content.Outline;
import antumbra.content.Variant;
import antumbra.schema.Domain;
import antumbra.schema.Schema;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** The document tree, as far as routes need it. The store and the replicas share these rules, so they agree. */
@API(status = API.Status.INTERNAL)
public interface Tree {
    Schema schema();

    @Nullable
    Outline outline(UUID id);

    /** The first published root: the one that answers at {@code /}. */
    @Nullable
    UUID home();

    /** The document, then its ancestors up to the root. Empty if it is unknown or its ancestry is broken. */
    default List<Outline> lineage(UUID id) {
        List<Outline> lineage = new ArrayList<>();
        for (UUID next = id; next != null; ) {
            Outline outline = outline(next);
            if (outline == null || lineage.size() == Outline.MAX_DEPTH) {
                return List.of();
            }
            lineage.add(outline);
            next = outline.parentId();
        }
        return lineage;
    }

    /** Whether the document or one of its ancestors is protected. */
    default boolean isRestricted(UUID id) {
        for (Outline outline : lineage(id)) {
            if (outline.restricted()) {
                return true;
            }
        }
        return false;
    }

    /** Null unless the document and all its ancestors are published in the language, and outside the trash. */
    default @Nullable Route route(UUID id, String culture) {
        StringBuilder path = new StringBuilder("/");
        String prefix = null;
        boolean varies = false;
        for (Outline outline : lineage(id)) {
            Variant variant = outline.variant(schema(), culture);
            if (variant == null || outline.trashed()) {
                return null;
            }
            varies |=
                    requireNonNull(schema().contentType(outline.contentType())).variesByCulture();
            if (prefix == null) {
                prefix = domainPrefix(outline.id(), culture, varies);
            }
            boolean root = outline.parentId() == null;
            // A root's segment is hidden, except where a further root would otherwise share the home page's address.
            if (prefix == null && (!root || (outline.id().equals(id) && !id.equals(home())))) {
                path.insert(0, variant.urlSegment()).insert(0, '/');
            }
            if (root) {
                return new Route(requireNonNullElse(prefix, "") + path, outline.id(), variant.urlSegment());
            }
        }
        return null;
    }

    /** Where nothing on the way varies, any language's domain leads to the page, so its route is the same in all. */
    private @Nullable String domainPrefix(UUID document, String culture, boolean varies) {
        List<Domain> domains = schema().domains(document);
        for (Domain domain : domains) {
            if (domain.culture().equals(culture)) {
                return domain.prefix();
            }
        }
        return varies || domains.isEmpty() ? null : domains.get(0).prefix();
    }
}
