package antumbra.store.published;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import antumbra.api.PublishedSite;
import antumbra.content.PropertyValue;
import antumbra.model.Ids;
import antumbra.routing.Route;
import antumbra.schema.Domain;
import antumbra.schema.PropertyType;
import antumbra.schema.Schema;
import antumbra.site.Page;
import antumbra.site.Site;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import java.util.List;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** The site in one language, for a node that has no copy of it. A path is one that {@link #route} gives. */
@API(status = API.Status.INTERNAL)
public record StoredSite(PublishedTree tree, String culture) implements PublishedSite {
    @Override
    public long position() {
        return tree.position();
    }

    @Override
    public Schema schema() {
        return tree.schema();
    }

    @Override
    public Site in(String language) {
        return new StoredSite(tree, requireNonNullElse(schema().culture(language), language));
    }

    @Override
    public @Nullable Page find(String idOrPath) {
        String bare = idOrPath.replaceAll("^/+|/+$", "");
        UUID id = Ids.parse(bare);
        if (id != null) {
            return page(id, culture);
        }
        String path = bare.isEmpty() ? "/" : "/" + bare + "/";
        return Stream.concat(
                        tree.children(null, null).stream(),
                        schema().domains().stream().map(Domain::document))
                .flatMap(top -> candidates(top, path))
                .flatMap(found -> Stream.ofNullable(page(found, culture)))
                .filter(page -> route(page).path().equalsIgnoreCase(path))
                .findFirst()
                .orElse(null);
    }

    @Override
    public @Nullable Page parent(Page page) {
        UUID parent = page.outline().parentId();
        return parent == null ? null : page(parent, page.culture());
    }

    @Override
    public List<Page> children(Page parent) {
        return tree.children(parent.id(), null).stream()
                .flatMap(id -> Stream.ofNullable(page(id, parent.culture())))
                .toList();
    }

    @Override
    public void descendants(Page top, Consumer<Page> visitor) {
        for (Page child : children(top)) {
            visitor.accept(child);
            descendants(child, visitor);
        }
    }

    @Override
    public Route route(Page page) {
        return requireNonNull(tree.route(page.id(), page.culture()));
    }

    @Override
    public JsonNode value(Page page, String alias) {
        PropertyType property = schema().property(page.type(), alias);
        List<PropertyValue> values = property == null ? null : tree.values(page);
        return property == null || values == null
                ? NullNode.getInstance()
                : tree.editors()
                        .readOrNull(
                                PropertyValue.pick(values, schema(), page.type(), property, page.culture(), null),
                                schema().dataTypeOf(property));
    }

    /** A root's own segment is part of its route, but not of its descendants'. */
    private Stream<UUID> candidates(UUID top, String path) {
        Route route = tree.route(top, culture);
        return route == null
                ? Stream.empty()
                : Stream.of(route.path(), "/")
                        .distinct()
                        .filter(prefix -> path.regionMatches(true, 0, prefix, 0, prefix.length()))
                        .flatMap(prefix -> beneath(top, path.substring(prefix.length())));
    }

    private Stream<UUID> beneath(UUID parent, String rest) {
        int slash = rest.indexOf('/');
        return slash < 0
                ? Stream.of(parent)
                : tree.children(parent, rest.substring(0, slash)).stream()
                        .flatMap(child -> beneath(child, rest.substring(slash + 1)));
    }

    private @Nullable Page page(UUID id, String language) {
        return tree.isRestricted(id) ? null : tree.pageEvenIfProtected(id, language);
    }
}
