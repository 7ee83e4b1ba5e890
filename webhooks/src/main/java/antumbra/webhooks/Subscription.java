package antumbra.webhooks;

import antumbra.model.Json;
import antumbra.model.Rejection;
import antumbra.queue.Instruction;
import antumbra.queue.Sql;
import antumbra.queue.Subject;
import antumbra.store.Edit;
import antumbra.store.Reading;
import antumbra.store.changes.Change;
import antumbra.store.replication.ItemKind;
import java.net.URI;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;

/**
 * A webhook as it is stored, with everything that must not be given out.
 *
 * @param since it hears of later positions only
 * @param secrets the current one, and for a day after a rotation the one before
 * @param aliases those that the types in its filters have now
 */
record Subscription(
        UUID id, Definition definition, boolean enabled, long since, List<String> secrets, Map<UUID, String> aliases) {
    record Definition(
            String name,
            URI url,
            List<WebhookEvent> events,
            TypeFilter contentTypes,
            TypeFilter mediaTypes,
            Map<String, String> headers,
            Payload payload) {
        @Override
        public String toString() {
            return name;
        }
    }

    private static final long LOCK = 0x776562686f6f6b73L;
    private static final String READ = """
            select id, definition, enabled, since, secret,
                case when rotated_at > now() - interval '1 day' then former_secret end as former_secret,
                array(
                    select array[type.id::text, type.definition ->> 'alias'] from schema_item type
                    where type.id = any(array(
                        select json_object_keys(webhook.definition #> '{contentTypes,saved}')::uuid
                        union all
                        select json_object_keys(webhook.definition #> '{mediaTypes,saved}')::uuid))
                ) as aliases
            from webhook order by lower(definition ->> 'name'), id
            """;

    /** Comes first in every transaction that writes webhooks, their cursor or deliveries, so those never race. */
    static boolean lock(Connection transaction) throws SQLException {
        return Sql.one(transaction, "select pg_advisory_xact_lock(?)", row -> true, LOCK);
    }

    static List<Subscription> all(Connection connection) throws SQLException {
        return Sql.list(connection, READ, Subscription::of);
    }

    static Subscription require(Reading reading, UUID id) {
        return reading.sql(Subscription::all).stream()
                .filter(subscription -> subscription.id.equals(id))
                .findFirst()
                .orElseThrow(() -> Rejection.notFound("webhook", id));
    }

    private static Subscription of(ResultSet row) throws SQLException {
        Map<UUID, String> aliases = new HashMap<>();
        for (Object type : (Object[]) row.getArray("aliases").getArray()) {
            String[] idAndAlias = (String[]) type;
            aliases.put(UUID.fromString(idAndAlias[0]), idAndAlias[1]);
        }
        return new Subscription(
                row.getObject("id", UUID.class),
                Json.read(row.getString("definition"), Definition.class),
                row.getBoolean("enabled"),
                row.getLong("since"),
                Stream.of(row.getString("secret"), row.getString("former_secret"))
                        .filter(Objects::nonNull)
                        .toList(),
                aliases);
    }

    boolean wants(WebhookEvent event, Change change) {
        if (change.entry().position() <= since || !definition.events().contains(event)) {
            return false;
        }
        // A purge that a filter held back would leave a stale response.
        return event == WebhookEvent.PURGE
                || (change.is(ItemKind.MEDIA)
                        ? definition
                                .mediaTypes()
                                .admits(change.details().path("mediaType").asText(), aliases)
                        : definition
                                .contentTypes()
                                .admits(change.details().path("contentType").asText(), aliases));
    }

    /** Records the name and the host alone: the rest of the address is often a secret. */
    void audit(Edit edit, String event) {
        edit.audit(new Instruction(
                new Subject(Webhooks.AUDIT_KIND, id),
                event,
                Json.write(Json.object()
                        .put("name", definition.name())
                        .put("host", Targets.origin(definition.url()))
                        .put("enabled", enabled))));
    }

    @Override
    public String toString() {
        return "the webhook " + Rejection.quote(definition.name());
    }
}
