package antumbra.delivery.site;

import static java.util.Objects.requireNonNull;

import antumbra.content.Outline;
import antumbra.content.Variant;
import antumbra.delivery.replica.View;
import antumbra.delivery.state.SiteState;
import antumbra.delivery.state.Summary;
import antumbra.model.Json;
import antumbra.routing.Route;
import antumbra.routing.Tree;
import antumbra.schema.ContentType;
import antumbra.schema.Schema;
import antumbra.store.replication.DocumentItem;
import antumbra.store.replication.ItemKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.StreamSupport;
import org.apache.lucene.search.IndexSearcher;
import org.jspecify.annotations.Nullable;

/**
 * One request's way into one view. Everything read through it is noted as a dependency of the answer, and it gives out
 * no page that is unpublished, trashed or protected, or lies beneath one that is.
 */
public final class Site {
    private final View view;
    private final SiteState state;
    private final Dependencies dependencies = new Dependencies();
    private final Tree tree = new TrackedTree();

    /** The caller retains the view's index for as long as the site is in use. */
    public Site(View view) {
        this.view = view;
        state = view.state();
        long schema = state.schemaDigest();
        dependencies.on("schema", other -> other.schemaDigest() == schema);
    }

    public Schema schema() {
        return state.schema();
    }

    public Dependencies dependencies() {
        return dependencies;
    }

    /** Null unless the document is visible in the language. */
    public @Nullable Page page(UUID id, String culture) {
        Page page = pageEvenIfProtected(id, culture);
        return page == null || isProtected(page) ? null : page;
    }

    /** For telling a protected page from a missing one. Its values are not to be had. */
    public @Nullable Page pageEvenIfProtected(UUID id, String culture) {
        List<Outline> lineage = tree.lineage(id);
        boolean live = !lineage.isEmpty()
                && lineage.stream()
                        .allMatch(outline -> !outline.trashed() && outline.variant(schema(), culture) != null);
        return live ? page(lineage.get(0), culture, lineage.size()) : null;
    }

    public boolean isProtected(Page page) {
        return tree.isRestricted(page.id());
    }

    public @Nullable Page parent(Page page) {
        UUID parent = page.outline().parentId();
        return parent == null ? null : page(parent, page.culture());
    }

    /** The visible children in order; for null, the roots. */
    public List<Page> children(@Nullable Page parent, String culture) {
        dependencies.onEverything();
        List<Page> children = new ArrayList<>();
        if (parent == null || !isProtected(parent)) {
            visitChildren(parent, culture, children::add);
        }
        return children;
    }

    /** Visits the visible descendants in tree order; for null, the whole site. */
    public void descendants(@Nullable Page top, String culture, Consumer<Page> visitor) {
        dependencies.onEverything();
        if (top == null || !isProtected(top)) {
            visitDescendants(top, culture, visitor);
        }
    }

    private void visitDescendants(@Nullable Page top, String culture, Consumer<Page> visitor) {
        visitChildren(top, culture, child -> {
            visitor.accept(child);
            visitDescendants(child, culture, visitor);
        });
    }

    private void visitChildren(@Nullable Page parent, String culture, Consumer<Page> visitor) {
        for (Outline outline : state.children(parent == null ? Outline.NO_PARENT : parent.id())) {
            Page child = outline.restricted() ? null : page(outline, culture, parent == null ? 1 : parent.level() + 1);
            if (child != null) {
                visitor.accept(child);
            }
        }
    }

    public Route route(Page page) {
        return requireNonNull(tree.route(page.id(), page.culture()));
    }

    /** The page's published values; none for a protected page. */
    public DocumentItem item(Page page) {
        if (isProtected(page)) {
            return new DocumentItem(page.outline(), null, List.of());
        }
        return Json.read(
                view.index().body(ItemKind.DOCUMENT, page.id(), state.fingerprint(ItemKind.DOCUMENT, page.id())),
                DocumentItem.class);
    }

    /** The search index. It also holds pages that are not visible: pass every hit through {@link #page}. */
    public IndexSearcher searcher() {
        dependencies.onEverything();
        return view.index().searcher();
    }

    Tree tree() {
        return tree;
    }

    /** The children, live in some language under the lower-case segment, in order. */
    List<UUID> childrenAt(UUID parent, String segment) {
        List<UUID> children = state.children(parent, segment);
        dependencies.on(List.of(parent, segment), unchanged(other -> other.children(parent, segment), children));
        return children;
    }

    /** Every root outside the trash, in order. */
    List<UUID> roots() {
        List<UUID> roots = roots(state);
        dependencies.on("roots", unchanged(Site::roots, roots));
        return roots;
    }

    private static List<UUID> roots(SiteState state) {
        return StreamSupport.stream(state.children(Outline.NO_PARENT).spliterator(), false)
                .map(Outline::id)
                .toList();
    }

    private static Predicate<SiteState> unchanged(
            Function<SiteState, @Nullable Object> reading, @Nullable Object value) {
        return other -> Objects.equals(reading.apply(other), value);
    }

    private @Nullable Page page(Outline outline, String culture, int level) {
        ContentType type = schema().contentType(outline.contentType());
        Variant variant = type == null
                ? null
                : Variant.pick(outline.variants(), type.variesByCulture(), culture, schema().defaultCulture());
        return type == null || variant == null ? null : new Page(outline, type, culture, variant, level);
    }

    private final class TrackedTree implements Tree {
        @Override
        public Schema schema() {
            return state.schema();
        }

        @Override
        public @Nullable Outline outline(UUID id) {
            Summary summary = state.summary(ItemKind.DOCUMENT, id);
            if (!dependencies.isOnEverything()) {
                dependencies.on(
                        id,
                        unchanged(
                                other -> other.fingerprint(ItemKind.DOCUMENT, id),
                                summary == null ? 0L : summary.fingerprint()));
            }
            return summary == null ? null : (Outline) summary.value();
        }

        @Override
        public @Nullable UUID home() {
            dependencies.on("home", unchanged(SiteState::home, state.home()));
            return state.home();
        }
    }
}
