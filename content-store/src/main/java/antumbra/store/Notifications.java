package antumbra.store;

import antumbra.cluster.LeaderCode;
import antumbra.content.Content;
import antumbra.content.Outline;
import antumbra.model.Rejection;
import antumbra.schema.ContentType;
import antumbra.store.events.ContentChanging;
import antumbra.store.events.ContentPublishing;
import antumbra.store.events.ContentSaving;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.inject.spi.BeanManager;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.jboss.logging.Logger;

/** Raises the editorial events. */
@Singleton
final class Notifications implements LeaderCode {
    private static final Logger LOG = Logger.getLogger(Notifications.class);

    private final Event<Object> events;
    private final BeanManager beans;

    Notifications(Event<Object> events, BeanManager beans) {
        this.events = events;
        this.beans = beans;
    }

    void before(ContentChanging change) {
        events.fire(change);
        if (!change.vetoes().isEmpty()) {
            throw Rejection.conflict(String.join(" ", change.vetoes()));
        }
    }

    /** The change is committed, so an observer that throws must not make it look as if it had failed. */
    void after(Object event) {
        try {
            events.fire(event);
        } catch (RuntimeException failure) {
            LOG.errorf(failure, "An observer of %s failed", event);
        }
    }

    @Override
    public List<String> names() {
        UUID none = Outline.NO_PARENT;
        ContentType type = new ContentType(
                none,
                "",
                "",
                ContentType.Kind.DOCUMENT,
                null,
                null,
                null,
                false,
                false,
                false,
                null,
                List.of(),
                List.of(),
                List.of(),
                null,
                List.of());
        Content content = new Content(List.of(), List.of(), null);
        // CDI finds observers only for an instance of the event.
        return Stream.of(new ContentSaving(none, type, content, ""), new ContentPublishing(none, type, content, ""))
                .flatMap(event -> beans.resolveObserverMethods(event).stream())
                .map(observer -> "veto " + observer.getBeanClass().getName())
                .toList();
    }
}
