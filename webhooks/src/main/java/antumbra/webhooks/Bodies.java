package antumbra.webhooks;

import antumbra.content.PropertyValue;
import antumbra.json.ContentJson;
import antumbra.json.DeliveryFormat;
import antumbra.media.Media;
import antumbra.model.Json;
import antumbra.model.Rejection;
import antumbra.site.Page;
import antumbra.store.Editorial;
import antumbra.store.published.PublishedTree;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes a body from what is public when it is sent, so that a late delivery brings back nothing that was withdrawn. */
@Singleton
final class Bodies {
    /**
     * @param position a read at this position is at least as new as both the change and the body
     * @param note why it is smaller than was asked for
     */
    record Body(ObjectNode json, long position, @Nullable String note) {}

    private static final String UNSERVED =
            "The body is the minimal one, since the Delivery API does not show this item.";

    private static final String TOO_LARGE =
            "The body is the minimal one, since the whole exceeds antumbra.webhooks.max-size.";

    private final Editorial editorial;
    private final DeliveryFormat format;
    private final long maxBytes;

    Bodies(Editorial editorial, DeliveryFormat format, WebhookSettings settings) {
        this.editorial = editorial;
        this.format = format;
        maxBytes = settings.maxSize().asLongValue();
    }

    /** Empty if a later change has overtaken the delivery. */
    Optional<Body> of(Claim claim) {
        return switch (claim.event()) {
            case CONTENT_PUBLISH -> read(site -> page(claim, site));
            case MEDIA_SAVE -> read(site -> media(claim, site));
            case CONTENT_UNPUBLISH, CONTENT_DELETE ->
                removal(claim, site -> !site.languages(claim.item()).isEmpty());
            case MEDIA_DELETE ->
                removal(claim, site -> !site.mediaLineage(claim.item()).isEmpty());
            case CONTENT_SAVED -> Optional.of(plain(claim, id(claim)));
            case PURGE -> {
                ObjectNode json = id(claim)
                        .put("kind", claim.kind())
                        .put("event", claim.cause())
                        .put("position", claim.position());
                Stream.of(claim.purge().split(" ", -1)).forEach(json.putArray("purge")::add);
                yield Optional.of(plain(claim, json));
            }
        };
    }

    /** First attempts go in order. A retry can come after the news that the item is back, and must not undo that. */
    private Optional<Body> removal(Claim claim, Predicate<PublishedTree> isBack) {
        Optional<Body> body = Optional.of(plain(claim, id(claim)));
        return claim.attempt() == 1 ? body : read(site -> isBack.test(site) ? Optional.empty() : body);
    }

    private Optional<Body> page(Claim claim, PublishedTree site) {
        List<Page> languages = site.languages(claim.item());

        ObjectNode minimal = id(claim).set("cultures", BodyShapes.publishDates(languages));
        if (languages.isEmpty()) {
            return gone(claim, minimal);
        }
        Page page = languages.get(0);
        return Optional.of(fitted(
                claim,
                site,
                minimal,
                () -> format.serves(page.type().alias()) ? site.values(page) : null,
                shapes ->
                        payload(claim) == Payload.EXTENDED ? shapes.extended(languages, maxBytes) : shapes.page(page)));
    }

    private Optional<Body> media(Claim claim, PublishedTree site) {
        List<Media> lineage = site.mediaLineage(claim.item());
        if (lineage.isEmpty()) {
            return gone(claim, id(claim));
        }
        return Optional.of(fitted(
                claim,
                site,
                id(claim),
                () -> lineage.stream().noneMatch(step -> step.id().equals(Media.UPLOADED_FILES))
                        ? site.values(lineage.get(0))
                        : null,
                shapes -> shapes.media(lineage.get(0))));
    }

    /** Only a body without content can still be sent, and only while it comes before the news of the removal. */
    private static Optional<Body> gone(Claim claim, ObjectNode minimal) {
        return payload(claim) == Payload.MINIMAL && claim.attempt() == 1
                ? Optional.of(plain(claim, minimal))
                : Optional.empty();
    }

    /** @param served gives null for an item that the Delivery API does not show */
    private Body fitted(
            Claim claim,
            PublishedTree site,
            ObjectNode minimal,
            Supplier<@Nullable List<PropertyValue>> served,
            Function<BodyShapes, ObjectNode> render) {
        long position = site.position();
        if (payload(claim) == Payload.MINIMAL) {
            return new Body(minimal, position, null);
        }
        List<PropertyValue> values = served.get();
        if (values == null) {
            return new Body(minimal, position, UNSERVED);
        }
        try {
            ObjectNode whole =
                    render.apply(new BodyShapes(new ContentJson(new ItemSource(site, format, values), format)));
            return Json.bytes(whole).length <= maxBytes
                    ? new Body(whole, position, null)
                    : new Body(minimal, position, TOO_LARGE);
        } catch (Rejection refused) {
            if (ContentJson.isTooLarge(refused)) {
                return new Body(minimal, position, TOO_LARGE);
            }
            throw refused;
        }
    }

    private Optional<Body> read(Function<PublishedTree, Optional<Body>> body) {
        return editorial.read(reading -> body.apply(new PublishedTree(reading)));
    }

    private static Body plain(Claim claim, ObjectNode json) {
        return new Body(json, claim.position(), null);
    }

    private static ObjectNode id(Claim claim) {
        return Json.object().put("id", claim.item().toString());
    }

    private static Payload payload(Claim claim) {
        return claim.subscription().definition().payload();
    }
}
