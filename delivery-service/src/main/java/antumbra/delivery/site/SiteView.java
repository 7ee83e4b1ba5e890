package antumbra.delivery.site;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import antumbra.content.Content;
import antumbra.content.DictionaryItem;
import antumbra.content.Outline;
import antumbra.content.PropertyValue;
import antumbra.content.SiteFile;
import antumbra.content.Variant;
import antumbra.delivery.index.BodyValues;
import antumbra.delivery.replica.View;
import antumbra.delivery.state.ShortValues;
import antumbra.delivery.state.Summary;
import antumbra.model.Json;
import antumbra.routing.Route;
import antumbra.schema.ContentType;
import antumbra.schema.PropertyType;
import antumbra.schema.Schema;
import antumbra.site.Page;
import antumbra.store.changes.SurrogateKeys;
import antumbra.store.replication.ItemKind;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.apache.lucene.search.IndexSearcher;
import org.jspecify.annotations.Nullable;

/**
 * One request's way into one view. It gives out no page that is unpublished or trashed, or lies beneath one that is,
 * and no value of a protected page.
 */
public final class SiteView {
    private static final int LONG_BODY_BYTES = 64 << 10;

    private final View view;
    private final Reader reader;
    private final Dependencies dependencies = new Dependencies();
    private final TrackedTree tree;
    private final OutsideInputs exchange;
    /** A template asks for a page's values one by one. */
    private @Nullable Read lastLong;

    /** The caller retains the view's index for as long as this is in use. */
    public SiteView(View view, Reader reader, OutsideInputs exchange) {
        this.exchange = exchange;
        this.view = view;
        this.reader = reader;
        tree = new TrackedTree(view, dependencies);
    }

    /** The same view without preview. */
    public SiteView published() {
        return reader.preview()
                ? new SiteView(view, new Reader(false, reader.segment(), reader.serves(), null), exchange)
                : this;
    }

    /** The same view with one document's draft. An ancestor's stands in only where it is not live. */
    public SiteView previewing(UUID document, String culture) {
        Set<UUID> drafts = tree.lineage(document).stream()
                .filter(step -> step.id().equals(document) || pageEvenIfProtected(step.id(), culture) == null)
                .map(Outline::id)
                .collect(Collectors.toSet());
        return new SiteView(view, new Reader(true, reader.segment(), reader.serves(), drafts), exchange);
    }

    /** The document, then its ancestors up to the root, whether they are visible or not. */
    public List<Outline> lineage(UUID document) {
        return new ArrayList<>(tree.lineage(document));
    }

    /** Whether the page or one of its ancestors varies by language. */
    public boolean varies(Page page) {
        return tree.lineage(page.id()).stream()
                .map(step -> schema().contentType(step.contentType()))
                .anyMatch(type -> type != null && type.variesByCulture());
    }

    public SiteSettings settings() {
        return new SiteSettings(tree);
    }

    /** Changes whenever anything public does, and so outdates the answer. */
    public long publicDigest() {
        dependencies.onEverything();
        return view.state().publicDigest();
    }

    /** A reading that is shared between requests if it turns out to be a wide one, until anything public changes. */
    public <T> T shared(Map<Object, T> known, Object key, Supplier<T> reading) {
        if (reader.preview()) {
            return reading.get();
        }
        Object whole = Arrays.asList(view.state().publicDigest(), reader.segment(), key);
        T value = known.get(whole);
        if (value != null) {
            dependencies.onEverything();
            return value;
        }
        value = reading.get();
        if (dependencies.isOnEverything() && !exchange.isWaiting()) {
            known.put(whole, value);
        }
        return value;
    }

    /** Changes whenever any site file does. */
    public long filesDigest() {
        return tree.read("files", SurrogateKeys.FILES, state -> state.digest(ItemKind.SITE_FILE));
    }

    /** Without their text. */
    public List<SiteFile> files() {
        filesDigest();
        return view.state().siteFiles();
    }

    /** Whether the document is the branch's top or lies beneath it. */
    public boolean liesIn(UUID document, UUID branch) {
        return tree.lineage(document).stream().anyMatch(outline -> outline.id().equals(branch));
    }

    public Schema schema() {
        return tree.schema();
    }

    long position() {
        return view.position();
    }

    public Reader reader() {
        return reader;
    }

    public OutsideInputs exchange() {
        return exchange;
    }

    public Dependencies dependencies() {
        return dependencies;
    }

    /** Null unless the document is visible in the language. */
    public @Nullable Page page(UUID id, String culture) {
        Page page = pageEvenIfProtected(id, culture);
        return page == null || isProtected(page) ? null : page;
    }

    /** For telling a protected page from a missing one, and for referring to it. Its values are not to be had. */
    public @Nullable Page pageEvenIfProtected(UUID id, String culture) {
        List<Outline> lineage = tree.lineage(id);
        Page page = null;
        for (int level = 1; level <= lineage.size(); level++) {
            page = page(lineage.get(lineage.size() - level), culture, level);
            if (page == null) {
                return null;
            }
        }
        return page;
    }

    public boolean isProtected(Page page) {
        return tree.isRestricted(page.id());
    }

    /** False if the configuration rules out its type, or it is set aside. Such a page can still be passed through. */
    public boolean serves(Page page) {
        return reader.serves().test(page.type())
                && (!view.state().setsAnyAside() || summary(page.id()).excess() == null);
    }

    public boolean servesEveryPage() {
        return !view.state().setsAnyAside() && schema().contentTypes().stream().allMatch(reader.serves());
    }

    /** Visits the visible children in order; for null, the roots. */
    public void children(@Nullable Page parent, String culture, Consumer<Page> visitor) {
        if (parent == null || !isProtected(parent)) {
            visitChildren(parent, culture, visitor);
        }
    }

    /** Visits the visible descendants in tree order; for null, the whole site. */
    public void descendants(@Nullable Page top, String culture, Consumer<Page> visitor) {
        children(top, culture, child -> visitBranch(child, visitor));
    }

    private void visitBranch(Page top, Consumer<Page> visitor) {
        visitor.accept(top);
        visitChildren(top, top.culture(), child -> visitBranch(child, visitor));
    }

    private void visitChildren(@Nullable Page parent, String culture, Consumer<Page> visitor) {
        for (Outline outline : tree.children(parent == null ? Outline.NO_PARENT : parent.id())) {
            Page child = outline.restricted() ? null : page(outline, culture, parent == null ? 1 : parent.level() + 1);
            if (child != null) {
                visitor.accept(child);
            }
        }
    }

    /**
     * Whether a branch is worth answering for from the index, and can be: that holds neither drafts nor segments' values.
     *
     * @param top null for the whole site
     * @param deep whether the branch is all of its descendants, or only its children
     */
    public boolean isLarge(@Nullable Page top, boolean deep) {
        return !reader.preview()
                && reader.segment() == null
                && view.state()
                        .holdsMoreThan(Dependencies.MAX_CHECKS, top == null ? Outline.NO_PARENT : top.id(), deep);
    }

    /** The published pages, whatever the reader may see besides. The caller notes what its answer depends on. */
    public IndexedPages indexed(String culture) {
        SiteView unnoted = new SiteView(view, new Reader(false, null, reader.serves(), null), exchange);
        unnoted.dependencies.onEverything();
        return new IndexedPages(view, unnoted, culture);
    }

    /** Notes that every page of a {@linkplain #isLarge large} branch has been read. */
    public void dependOnBranch(@Nullable Page top, boolean deep) {
        if (top == null || deep) {
            dependencies.onEverything();
        } else {
            tree.children(top.id());
        }
    }

    /** In preview, a page without a published route has one that resolves only there. */
    public Route route(Page page) {
        Route route = tree.route(page.id(), page.culture());
        if (route != null) {
            return route;
        }
        List<Outline> lineage = tree.lineage(page.id());
        Page root = requireNonNull(page(lineage.get(lineage.size() - 1), page.culture(), 1));
        return new Route(
                "/" + Addresses.PREVIEW + page.id() + "/",
                root.id(),
                root.variant().urlSegment());
    }

    /** The languages in which the page has a variant, whether the site still has them or not. */
    public List<String> cultures(Page page) {
        return variants(page.outline()).stream()
                .map(variant -> requireNonNullElse(variant.culture(), schema().defaultCulture()))
                .toList();
    }

    /** The page's values, and how many bytes they are stored in. None for a page that is protected or set aside. */
    public Values values(Page page) {
        if (isProtected(page)) {
            return Values.NONE;
        }
        Summary summary = summary(page.id());
        if (summary.excess() != null) {
            return Values.NONE;
        }
        if (lastLong != null && lastLong.fingerprint() == summary.fingerprint()) {
            return lastLong.values();
        }
        lastLong = null;
        exchange.effort().read(summary.bytes());
        BodyValues stored = BodyValues.of(view.index().body(summary.kind(), page.id(), summary.fingerprint()));
        Values values = new Values(
                summary.kind() == ItemKind.DRAFT
                        ? stored.values().stream().sorted(PropertyValue.ORDER).toList()
                        : stored.values(),
                stored.template(),
                summary.bytes());
        lastLong = summary.bytes() > LONG_BODY_BYTES ? new Read(summary.fingerprint(), values) : null;
        return values;
    }

    private record Read(long fingerprint, Values values) {}

    /** A page's values. */
    public record Values(List<PropertyValue> all, @Nullable String template, int storedBytes) {
        public static final Values NONE = new Values(List.of(), null, 0);
    }

    /** One stored value of a page that is known to be visible. A short one costs no reading of the index. */
    JsonNode value(Page page, PropertyType property) {
        tree.outline(page.id());
        List<PropertyValue> brief = summary(page.id()).brief(property);
        JsonNode value = PropertyValue.pick(brief, schema(), page.type(), property, page.culture(), reader.segment());
        return value.equals(ShortValues.LONG)
                ? PropertyValue.pick(
                        values(page).all(), schema(), page.type(), property, page.culture(), reader.segment())
                : value;
    }

    public MediaView media() {
        return new MediaView(view, tree, exchange.effort());
    }

    public @Nullable SiteFile file(SiteFile.Kind kind, String path) {
        UUID id = kind.id(path);
        long fingerprint = tree.fileFingerprint(id);
        return fingerprint == 0
                ? null
                : Json.read(view.index().body(ItemKind.SITE_FILE, id, fingerprint), SiteFile.class);
    }

    public List<DictionaryItem> dictionary() {
        return tree.dictionary();
    }

    /** The search index. It also holds pages that are not visible: pass every hit through {@link #page}. */
    public IndexSearcher searcher() {
        dependencies.onEverything();
        return view.index().searcher();
    }

    TrackedTree tree() {
        return tree;
    }

    private Summary summary(UUID id) {
        Summary draft = reader.seesDraftOf(id) ? view.state().summary(ItemKind.DRAFT, id) : null;
        return draft != null ? draft : requireNonNull(view.state().summary(ItemKind.DOCUMENT, id));
    }

    private List<Variant> variants(Outline outline) {
        return reader.preview() && summary(outline.id()).value() instanceof Content draft
                ? draft.variants()
                : outline.variants();
    }

    private @Nullable Page page(Outline outline, String culture, int level) {
        ContentType type =
                outline.trashed() || isWithdrawn(outline, culture) ? null : schema().contentType(outline.contentType());
        Variant variant = type == null
                ? null
                : Variant.pick(variants(outline), type.variesByCulture(), culture, schema().defaultCulture());
        return type == null || variant == null ? null : new Page(outline, type, culture, variant, level);
    }

    /** A preview link's drafts must not bring back the pages that went out of sight with them. */
    private boolean isWithdrawn(Outline outline, String culture) {
        Set<UUID> drafts = reader.drafts();
        UUID parent = outline.parentId();
        return drafts != null
                && parent != null
                && drafts.contains(parent)
                && !drafts.contains(outline.id())
                && published().pageEvenIfProtected(parent, culture) == null;
    }
}
