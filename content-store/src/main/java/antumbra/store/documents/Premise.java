package antumbra.store.documents;

import antumbra.content.Outline;
import antumbra.store.Edit;
import antumbra.store.replication.ItemKind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * What an announcement took from documents that its action does not lock. Locking them would have the front page wait
 * for every publish beneath it. So they are read again once the action has its position, and no other can commit.
 */
final class Premise {
    /** All that the paths and the visibility of a document's descendants take from it. */
    private record Place(UUID id, List<@Nullable Object> facts) {
        Place(Outline outline) {
            this(
                    outline.id(),
                    Arrays.asList(
                            outline.parentId(),
                            outline.contentType(),
                            outline.trashed(),
                            outline.restricted(),
                            outline.variants().stream()
                                    .map(variant -> variant.culture() + "/" + variant.urlSegment())
                                    .toList()));
        }
    }

    private final Edit edit;
    private final Set<Place> places = new HashSet<>();
    private final UUID first;
    private final @Nullable UUID home;
    private final long readAt;

    private Premise(Edit edit, List<UUID> documents, Ancestry before, Ancestry after) {
        this.edit = edit;
        first = documents.get(0);
        home = after.home();
        readAt = Math.min(before.position(), after.position());
        Set<UUID> own = Set.copyOf(documents);
        for (Ancestry ancestry : List.of(before, after)) {
            documents.stream()
                    .flatMap(id -> ancestry.lineage(id).stream())
                    .filter(outline -> !own.contains(outline.id()))
                    .forEach(outline -> places.add(new Place(outline)));
        }
    }

    static void require(Edit edit, List<UUID> documents, Ancestry before, Ancestry after) {
        if (!documents.isEmpty()) {
            edit.requireAtCommit(new Premise(edit, documents, before, after)::holdsAt);
        }
    }

    private boolean holdsAt(long position) {
        if (position == readAt + 1) {
            return true;
        }
        places.removeIf(place -> isOwn(place.id()));
        List<UUID> ids = new ArrayList<>(List.of(first));
        places.forEach(place -> ids.add(place.id()));
        Ancestry now = new Ancestry(edit, ids);
        boolean sameHome =
                now.outline(first) == null || Objects.equals(home, now.home()) || isOwn(home) || isOwn(now.home());
        return sameHome
                && places.stream().allMatch(place -> {
                    Outline outline = now.outline(place.id());
                    return outline != null && new Place(outline).equals(place);
                });
    }

    private boolean isOwn(@Nullable UUID document) {
        return document != null && edit.changes(ItemKind.DOCUMENT.subject(document));
    }
}
