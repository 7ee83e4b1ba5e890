package antumbra.webhooks;

import static java.util.Objects.requireNonNullElse;

import antumbra.model.Json;
import antumbra.model.ProblemCode;
import antumbra.model.Rejection;
import antumbra.model.Texts;
import antumbra.schema.Schema;
import antumbra.store.Action;
import antumbra.store.Reading;
import jakarta.inject.Singleton;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** What an administrator does with webhooks. None of it takes a position: the leader reads the table. */
@Singleton
@API(status = API.Status.INTERNAL)
public final class Webhooks {
    /** The kind of their entries in the audit trail. */
    public static final String AUDIT_KIND = "webhook";

    static final int MAX_WEBHOOKS = 50;

    private final Targets targets;

    Webhooks(Targets targets) {
        this.targets = targets;
    }

    public List<Webhook> list(Reading reading) {
        return reading.sql(Subscription::all).stream()
                .map(subscription -> describe(reading, subscription))
                .toList();
    }

    public Webhook read(Reading reading, UUID id) {
        return describe(reading, Subscription.require(reading, id));
    }

    public Action<WebhookSecret> create(WebhookBody body) {
        return locked(edit -> {
            Subscription.Definition definition = define(edit.schema(), body, null);
            if (edit.sql(Subscription::all).size() >= MAX_WEBHOOKS) {
                throw new Rejection(
                        ProblemCode.LIMIT_REACHED,
                        null,
                        "There can be at most " + MAX_WEBHOOKS + " webhooks; delete one first.");
            }
            WebhookSecret created = new WebhookSecret(UUID.randomUUID(), Signature.newSecret());
            edit.update(
                    "insert into webhook (id, definition, enabled, since, secret)"
                            + " select ?, ?::json, ?, position, ? from queue_head",
                    created.id(),
                    Json.write(definition),
                    isEnabled(body),
                    created.secret());
            Subscription.require(edit, created.id()).audit(edit, "created");
            edit.sql(FanOut::keepCursor);
            return created;
        });
    }

    public Action<Webhook> update(UUID id, WebhookBody body) {
        return locked(edit -> {
            Subscription.Definition before = Subscription.require(edit, id).definition();
            edit.update(
                    "update webhook set definition = ?::json, enabled = ?,"
                            + " since = case when enabled then since else (select position from queue_head) end"
                            + " where id = ?",
                    Json.write(define(edit.schema(), body, before)),
                    isEnabled(body),
                    id);
            Subscription saved = Subscription.require(edit, id);
            saved.audit(edit, "saved");
            edit.sql(FanOut::keepCursor);
            return describe(edit, saved);
        });
    }

    public Action<WebhookSecret> rotateSecret(UUID id) {
        return locked(edit -> {
            Subscription.require(edit, id).audit(edit, "secret-rotated");
            WebhookSecret rotated = new WebhookSecret(id, Signature.newSecret());
            edit.update(
                    "update webhook set secret = ?, former_secret = secret, rotated_at = now() where id = ?",
                    rotated.secret(),
                    id);
            return rotated;
        });
    }

    /** Its log and its pending deliveries go with it. */
    public Action<UUID> delete(UUID id) {
        return locked(edit -> {
            Subscription.require(edit, id).audit(edit, "deleted");
            edit.update("delete from webhook where id = ?", id);
            edit.sql(FanOut::keepCursor);
            return id;
        });
    }

    static <T> Action<T> locked(Action<T> action) {
        return Action.bulk(edit -> {
            edit.sql(Subscription::lock);
            return action.apply(edit);
        });
    }

    private Subscription.Definition define(Schema schema, WebhookBody body, Subscription.@Nullable Definition before) {
        URI url = Targets.parse(body.url());
        // One whose host has been struck from the list can still be switched off.
        if (isEnabled(body) || before == null || !before.url().equals(url)) {
            targets.require(url);
        }
        if (body.events().isEmpty()) {
            throw Rejection.invalid("events", "choose at least one.");
        }
        return new Subscription.Definition(
                Texts.name("name", body.name()),
                url,
                body.events().stream().distinct().toList(),
                (before == null ? TypeFilter.ALL : before.contentTypes())
                        .choose("contentTypes", body.contentTypes(), schema::documentType),
                (before == null ? TypeFilter.ALL : before.mediaTypes())
                        .choose("mediaTypes", body.mediaTypes(), schema::mediaType),
                CustomHeaders.of(
                        requireNonNullElse(body.headers(), List.of()),
                        // Otherwise a change of address would be a way to read them.
                        before != null && Targets.origin(before.url()).equals(Targets.origin(url))
                                ? before.headers()
                                : Map.of()),
                requireNonNullElse(body.payload(), Payload.LEGACY));
    }

    private static boolean isEnabled(WebhookBody body) {
        return requireNonNullElse(body.enabled(), true);
    }

    private static Webhook describe(Reading reading, Subscription subscription) {
        Subscription.Definition definition = subscription.definition();
        return new Webhook(
                subscription.id(),
                definition.name(),
                definition.url().toString(),
                definition.events(),
                definition.contentTypes().aliases(subscription.aliases()),
                definition.mediaTypes().aliases(subscription.aliases()),
                List.copyOf(definition.headers().keySet()),
                definition.payload(),
                subscription.enabled(),
                DeliveryLog.count(reading, subscription.id(), DeliveryState.PENDING),
                DeliveryLog.count(reading, subscription.id(), DeliveryState.ABANDONED),
                DeliveryLog.count(reading, subscription.id(), DeliveryState.MISSED));
    }
}
