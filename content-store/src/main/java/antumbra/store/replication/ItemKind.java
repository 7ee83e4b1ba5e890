package antumbra.store.replication;

import antumbra.queue.Subject;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** The kinds of item that replicas hold, in the order in which a cold boot reads them: the schema first. */
@API(status = API.Status.INTERNAL)
public enum ItemKind {
    LANGUAGE("language"),
    DATA_TYPE("data-type"),
    CONTENT_TYPE("content-type"),
    DOMAIN("domain"),
    /** A document's place in the tree, with its published version if it has one. */
    DOCUMENT("document"),
    /** A draft that differs from the published version. */
    DRAFT("draft"),
    REDIRECT("redirect"),
    DICTIONARY_ITEM("dictionary-item"),
    MEDIA("media"),
    SITE_FILE("site-file"),
    /** This and the next have the id of the site's top document, or {@link antumbra.content.Outline#NO_PARENT} for all sites. */
    WEBSITE("website"),
    CRAWLER_POLICY("crawler-policy"),
    PREVIEW_KEY("preview-key");

    private static final Map<String, ItemKind> BY_KEY =
            Stream.of(values()).collect(Collectors.toMap(ItemKind::key, kind -> kind));

    private final String key;

    ItemKind(String key) {
        this.key = key;
    }

    /** The name used in the database and in a replica's files. */
    public String key() {
        return key;
    }

    public boolean isSchema() {
        return compareTo(DOCUMENT) < 0;
    }

    public Subject subject(UUID id) {
        return new Subject(key, id);
    }

    public static ItemKind of(String key) {
        ItemKind kind = BY_KEY.get(key);
        if (kind == null) {
            throw new IllegalArgumentException(
                    "This version does not know items of the kind '" + key + "'; upgrade the node.");
        }
        return kind;
    }
}
