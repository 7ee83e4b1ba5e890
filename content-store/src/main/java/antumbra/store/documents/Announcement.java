package antumbra.store.documents;

import antumbra.model.Json;
import antumbra.queue.Instruction;
import antumbra.routing.Route;
import antumbra.schema.Language;
import antumbra.store.Edit;
import antumbra.store.replication.ItemKind;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Turns a change to some documents into instructions. It is begun before the change, so that each instruction can say
 * where its document was as well as where it is: a listener may need both after the rows are gone.
 */
final class Announcement {
    /** How one language of a document changed. The paths are null where it had, or has, no route. */
    record Address(
            @Nullable String culture,
            @Nullable String oldPath,
            @Nullable String newPath,
            boolean wasPublic,
            boolean isPublic) {}

    /** @param purge the surrogate keys that only the action can know */
    record Details(
            String name, String contentType, @Nullable UUID versionId, List<Address> cultures, Set<String> purge) {}

    private final Edit edit;
    private final Ancestry before;

    Announcement(Edit edit, Collection<UUID> ids) {
        this.edit = edit;
        before = new Ancestry(edit, ids);
    }

    Ancestry before() {
        return before;
    }

    /** Announces one document, and returns its new revision. */
    long announce(String event, DocumentRow document) {
        announce(event, List.of(document));
        return document.revision;
    }

    /** Returns the documents' ancestry as it now is. */
    Ancestry announce(String event, List<DocumentRow> documents) {
        documents.forEach(document -> document.revision++);
        Ancestry after = new Ancestry(
                edit, documents.stream().map(document -> document.id).toList());
        instruct(event, documents, after);
        return after;
    }

    /** Announces documents that are about to be deleted. */
    void announceDeletion(List<DocumentRow> documents) {
        instruct("deleted", documents, new Ancestry(edit, List.of()));
    }

    /** Announces a change that only the draft has seen, and returns the document's new revision. */
    static long announceDraft(Edit edit, DocumentRow document, String event) {
        edit.instruct(new Instruction(
                ItemKind.DRAFT.subject(document.id),
                event,
                Json.write(new Details(
                        document.name(), document.type(edit).alias(), document.draftVersionId, List.of(), Set.of()))));
        return ++document.revision;
    }

    private void instruct(String event, List<DocumentRow> documents, Ancestry after) {
        Premise.require(edit, documents.stream().map(document -> document.id).toList(), before, after);
        Purges purges = new Purges(edit, documents, before, after);
        documents.forEach(document -> instruct(event, document, after, purges.of(document.id)));
    }

    private void instruct(String event, DocumentRow document, Ancestry after, Set<String> purge) {
        List<Address> addresses = Stream.of(before.outline(document.id), after.outline(document.id))
                .filter(Objects::nonNull)
                .flatMap(outline -> outline.variants().stream())
                .map(variant -> Optional.ofNullable(variant.culture()))
                .distinct()
                .map(culture -> address(document.id, culture.orElse(null), after))
                .toList();
        Details details = new Details(
                document.name(), document.type(edit).alias(), document.publishedVersionId, addresses, purge);
        edit.instruct(new Instruction(ItemKind.DOCUMENT.subject(document.id), event, Json.write(details)));
        // Whether a replica holds a separate draft depends on what is published.
        if (before.outline(document.id) != null || !document.draftVersionId.equals(document.publishedVersionId)) {
            edit.refresh(ItemKind.DRAFT.subject(document.id));
        }
        Redirects.track(edit, document.id, before, after);
    }

    private Address address(UUID id, @Nullable String culture, Ancestry after) {
        Route was = route(before, id, culture);
        Route is = route(after, id, culture);
        return new Address(
                culture,
                was == null ? null : was.path(),
                is == null ? null : is.path(),
                was != null && !before.isRestricted(id),
                is != null && !after.isRestricted(id));
    }

    /** What does not vary can lie beneath a page that is published only in another language than the default. */
    private @Nullable Route route(Ancestry tree, UUID id, @Nullable String culture) {
        Stream<String> languages = culture != null
                ? Stream.of(culture)
                : Stream.concat(
                        Stream.of(edit.schema().defaultCulture()),
                        edit.schema().languages().stream().map(Language::culture));
        return languages
                .map(language -> tree.route(id, language))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }
}
