package antumbra.webhooks;

import antumbra.store.changes.Change;
import antumbra.store.replication.ItemKind;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.EnumSet;
import java.util.Set;

/** Says which events a change raises. It goes by what the public could see before and after, whatever the action. */
final class Events {
    private static final Set<String> SAVES = Set.of("created", "copied", "imported", "saved", "rolled-back");
    private static final Set<String> PUBLISHES = Set.of("published", "imported");
    private static final Set<String> MEDIA_SAVES =
            Set.of("created", "saved", "replaced", "imported", "restored", "moved");
    private static final Set<String> MEDIA_REMOVALS = Set.of("trashed", "deleted");

    private Events() {}

    /** In the order in which they are sent. */
    static Set<WebhookEvent> of(Change change) {
        Set<WebhookEvent> events = EnumSet.noneOf(WebhookEvent.class);
        if (change.is(ItemKind.DOCUMENT)) {
            addPublishing(change, events);
            if (change.event().equals("deleted")) {
                events.add(WebhookEvent.CONTENT_DELETE);
            }
        }
        if ((change.is(ItemKind.DOCUMENT) || change.is(ItemKind.DRAFT)) && SAVES.contains(change.event())) {
            events.add(WebhookEvent.CONTENT_SAVED);
        }
        if (change.is(ItemKind.MEDIA) && MEDIA_SAVES.contains(change.event())) {
            events.add(WebhookEvent.MEDIA_SAVE);
        }
        if (change.is(ItemKind.MEDIA) && MEDIA_REMOVALS.contains(change.event())) {
            events.add(WebhookEvent.MEDIA_DELETE);
        }
        if (!change.purge().isEmpty()) {
            events.add(WebhookEvent.PURGE);
        }
        return events;
    }

    private static void addPublishing(Change change, Set<WebhookEvent> events) {
        boolean was = false;
        boolean is = false;
        boolean readdressed = false;
        for (JsonNode language : change.details().path("cultures")) {
            boolean before = language.path("wasPublic").asBoolean();
            boolean after = language.path("isPublic").asBoolean();
            was |= before;
            is |= after;
            readdressed |=
                    before != after || (after && !language.path("oldPath").equals(language.path("newPath")));
        }
        if (is && (readdressed || PUBLISHES.contains(change.event()))) {
            events.add(WebhookEvent.CONTENT_PUBLISH);
        } else if (was && !is) {
            events.add(WebhookEvent.CONTENT_UNPUBLISH);
        }
    }
}
