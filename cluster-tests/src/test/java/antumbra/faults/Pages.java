package antumbra.faults;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;

/** One section's pages at one position, by the manual's rules. It shares no code with the product, and never changes. */
final class Pages {
    static final String ENGLISH = "en-US";
    static final String SWEDISH = "sv-SE";
    static final List<String> CULTURES = List.of(ENGLISH, SWEDISH);
    static final Pages NONE = new Pages(Map.of());

    private static final int FORMER_PATHS_KEPT = 6;

    record Wording(String name, String title) {}

    record Address(String culture, String path) {}

    private static final class Page {
        UUID parent;
        boolean trashed;
        boolean restricted;
        final Map<String, Wording> draft = new HashMap<>(2);
        final Map<String, Wording> published = new HashMap<>(2);
        List<Address> former = List.of();

        Page copy() {
            Page copy = new Page();
            copy.parent = parent;
            copy.trashed = trashed;
            copy.restricted = restricted;
            copy.draft.putAll(draft);
            copy.published.putAll(published);
            copy.former = former;
            return copy;
        }
    }

    private final Map<UUID, Page> pages;

    private Pages(Map<UUID, Page> pages) {
        this.pages = pages;
    }

    Set<UUID> ids() {
        return pages.keySet();
    }

    /** The page, then its ancestors. Empty if there is no such page. */
    List<UUID> lineage(UUID id) {
        return Stream.iterate(id, next -> next != null && pages.containsKey(next), next -> pages.get(next).parent)
                .toList();
    }

    List<UUID> branch(UUID top) {
        return ids().stream().filter(id -> lineage(id).contains(top)).toList();
    }

    boolean isTrashed(UUID id) {
        return lineage(id).stream().anyMatch(step -> pages.get(step).trashed);
    }

    boolean isProtected(UUID id) {
        return lineage(id).stream().anyMatch(step -> pages.get(step).restricted);
    }

    Wording draft(UUID id, String culture) {
        return pages.containsKey(id) ? pages.get(id).draft.get(culture) : null;
    }

    Wording published(UUID id, String culture) {
        return pages.containsKey(id) ? pages.get(id).published.get(culture) : null;
    }

    /** Null unless the page and all above it are published in the language. A protected page has one. */
    String path(UUID id, String culture) {
        Page page = pages.get(id);
        if (page == null || page.trashed || !page.published.containsKey(culture)) {
            return null;
        }
        String above = page.parent == null ? "/" : path(page.parent, culture);
        return above == null ? null : above + page.published.get(culture).name() + "/";
    }

    String publicPath(UUID id, String culture) {
        return isProtected(id) ? null : path(id, culture);
    }

    /** All that the public sees of a page, or null. */
    String shown(UUID id, String culture) {
        String path = publicPath(id, culture);
        return path == null
                ? null
                : id + " " + path + " " + published(id, culture).title();
    }

    /** The latest of the addresses that the page has had since it was last without one. Each must redirect. */
    List<Address> former(UUID id) {
        return pages.containsKey(id) ? pages.get(id).former : List.of();
    }

    /** Whether the tree stays a tree, in which no page lacks its parent. */
    boolean allows(Change change) {
        List<UUID> above = lineage(change.parent());
        return pages.containsKey(change.page()) != (change.action() == Change.Action.CREATE)
                && (change.parent() == null || (!above.isEmpty() && !above.contains(change.page())));
    }

    Pages after(Change change) {
        Pages next = new Pages(new LinkedHashMap<>(pages));
        next.make(change);
        next.branch(change.page()).forEach(id -> CULTURES.forEach(culture -> next.noteFormerPath(id, culture, this)));
        return next;
    }

    private void make(Change change) {
        Page page = own(change.page());
        List<String> cultures = change.culture() == null ? CULTURES : List.of(change.culture());
        switch (change.action()) {
            case CREATE -> {
                page.parent = change.parent();
                page.draft.put(change.culture(), new Wording(change.name(), change.title()));
            }
            case SAVE -> page.draft.put(change.culture(), new Wording(change.name(), change.title()));
            case PUBLISH, PUBLISH_ON_SCHEDULE ->
                cultures.stream()
                        .filter(page.draft::containsKey)
                        .forEach(culture -> page.published.put(culture, page.draft.get(culture)));
            case PUBLISH_BRANCH ->
                branch(change.page()).stream()
                        .filter(id -> !pages.get(id).published.equals(pages.get(id).draft))
                        .forEach(id -> own(id).published.putAll(pages.get(id).draft));
            case UNPUBLISH -> cultures.forEach(page.published::remove);
            case MOVE -> page.parent = change.parent();
            case TRASH -> {
                page.trashed = true;
                page.parent = null;
            }
            case RESTORE -> {
                page.trashed = false;
                page.parent = change.parent();
                page.published.clear();
            }
            case DELETE -> branch(change.page()).forEach(pages::remove);
            case PROTECT -> page.restricted = true;
            case UNPROTECT -> page.restricted = false;
        }
    }

    private void noteFormerPath(UUID id, String culture, Pages before) {
        String was = before.path(id, culture);
        String is = path(id, culture);
        if (was == null || was.equals(is)) {
            return;
        }
        Stream<Address> older = former(id).stream();
        own(id).former = is == null
                ? older.filter(address -> !address.culture().equals(culture)).toList()
                : Stream.concat(Stream.of(new Address(culture, was)), older)
                        .limit(FORMER_PATHS_KEPT)
                        .toList();
    }

    /** A copy that no earlier position shares. */
    private Page own(UUID id) {
        return pages.compute(id, (key, page) -> page == null ? new Page() : page.copy());
    }
}
