package antumbra.store.documents;

import antumbra.model.Rejection;
import antumbra.store.Edit;
import antumbra.store.Pages;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.apiguardian.api.API;

/** Publishes and unpublishes any documents within one action, parents before children. */
@API(status = API.Status.INTERNAL)
public final class PublishBatch {
    private final Edit edit;
    private final Map<UUID, DocumentRow> documents;
    private final Announcement announcement;

    /** Locks the documents. */
    public PublishBatch(Edit edit, Collection<UUID> ids) {
        if (Set.copyOf(ids).size() > 1) {
            edit.lockTree();
        }
        this.edit = edit;
        documents = DocumentRow.lockAll(List.copyOf(Set.copyOf(ids))).stream()
                .collect(Collectors.toMap(row -> row.id, row -> row));
        DocumentRow.loadNames(edit, List.copyOf(documents.values()));
        announcement = new Announcement(edit, ids);
    }

    /** Makes every switch that can be made, and returns why each other could not. */
    public Map<Switch, String> make(Collection<Switch> switches) {
        Map<Switch, String> failures = new LinkedHashMap<>();
        Map<UUID, Boolean> published = new HashMap<>();
        Map<Switch.Direction, Set<DocumentRow>> made = new EnumMap<>(Switch.Direction.class);
        Comparator<Switch> order = Comparator.comparing(Switch::action)
                .thenComparingInt(
                        one -> announcement.before().lineage(one.documentId()).size());
        for (List<Switch> page : Pages.of(switches.stream().sorted(order).toList(), 200)) {
            List<DocumentRow> rows = page.stream()
                    .map(one -> documents.get(one.documentId()))
                    .filter(Objects::nonNull)
                    .toList();
            Set<UUID> versions = new HashSet<>(DocumentRow.versionIds(rows));
            DocumentRow.loadDrafts(rows);
            for (Switch one : page) {
                DocumentRow document = documents.get(one.documentId());
                try {
                    if (document == null) {
                        throw Rejection.notFound("document", one.documentId());
                    }
                    if (make(one, document, published)) {
                        published.put(document.id, document.publishedVersionId != null);
                        made.computeIfAbsent(one.action(), direction -> new LinkedHashSet<>())
                                .add(document);
                    }
                } catch (Rejection refused) {
                    failures.put(one, refused.getMessage());
                }
            }
            versions.addAll(DocumentRow.versionIds(rows));
            VersionRow.forget(versions);
        }
        made.forEach((direction, rows) -> announcement.announce(direction + "ed", List.copyOf(rows)));
        return failures;
    }

    private boolean make(Switch one, DocumentRow document, Map<UUID, Boolean> published) {
        if (one.action() == Switch.Direction.PUBLISH) {
            Publishing.requirePublishedParent(announcement.before(), document.id, published);
            Publishing.publish(edit, document, one.cultures());
            return true;
        }
        if (document.publishedVersionId == null) {
            return false;
        }
        Publishing.unpublish(edit, document, one.cultures());
        return true;
    }
}
