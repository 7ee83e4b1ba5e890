package antumbra.store.sites;

import antumbra.content.Outline;
import antumbra.crawlers.CrawlerPolicy;
import antumbra.model.Ids;
import antumbra.model.Json;
import antumbra.model.Rejection;
import antumbra.queue.Instruction;
import antumbra.store.Action;
import antumbra.store.Edit;
import antumbra.store.Outcome;
import antumbra.store.Quota;
import antumbra.store.Reading;
import antumbra.store.documents.DocumentQueries;
import antumbra.store.replication.ItemKind;
import antumbra.website.PreviewKey;
import antumbra.website.WebsiteSettings;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * One site's website settings or crawler policy, or the preview key. There are no drafts: a change is live at once.
 *
 * @param site the site's top document, or {@link #ALL_SITES}
 */
@API(status = API.Status.INTERNAL)
public record SiteSetting(ItemKind kind, UUID site, Record value) {
    public static final UUID ALL_SITES = Outline.NO_PARENT;

    /** Reads one from an export. */
    public static SiteSetting read(ItemKind kind, UUID site, JsonNode json) {
        ObjectNode whole =
                Json.MAPPER.valueToTree(kind == ItemKind.WEBSITE ? WebsiteSettings.NONE : CrawlerPolicy.DEFAULT);
        json.properties().stream()
                .filter(member -> !member.getValue().isNull())
                .forEach(member -> whole.set(member.getKey(), member.getValue()));
        Record value = parse(kind, Json.bytes(whole));
        if (value instanceof CrawlerPolicy policy) {
            if (holdsNull(Json.MAPPER.valueToTree(policy))) {
                throw Rejection.invalid("Settings", "a crawler policy holds no nulls.");
            }
            policy.check();
        }
        return new SiteSetting(kind, site, value);
    }

    private static boolean holdsNull(JsonNode json) {
        return json.isNull() || json.valueStream().anyMatch(SiteSetting::holdsNull);
    }

    public static Record parse(ItemKind kind, byte[] json) {
        return switch (kind) {
            case WEBSITE -> Json.read(json, WebsiteSettings.class);
            case CRAWLER_POLICY -> Json.read(json, CrawlerPolicy.class);
            case PREVIEW_KEY -> Json.read(json, PreviewKey.class);
            default -> throw new IllegalArgumentException(kind.key() + " is not a site's setting");
        };
    }

    public UUID id() {
        return Ids.derive(kind.key(), site.toString());
    }

    /** Stores it. The same again takes no position. */
    public Outcome put(Edit edit) {
        edit.lockTree();
        Record old = find(edit, kind, site);
        if (value.equals(old)) {
            return Outcome.UNCHANGED;
        }
        long growth = Quota.checkItem(
                edit, "site setting", kind.key(), old == null ? null : Json.write(old), Json.write(value));
        edit.update(
                "insert into site_setting values (?, ?, ?::json) on conflict (kind, id) do update set definition = excluded.definition",
                kind.key(),
                site,
                Json.write(value));
        Quota.SITE_SETTINGS.checkTotal(edit, growth);
        edit.instruct(new Instruction(kind.subject(site), "saved"));
        return old == null ? Outcome.CREATED : Outcome.CHANGED;
    }

    /** Returns whether there was one. */
    public static Action<Boolean> delete(ItemKind kind, UUID site) {
        return edit -> {
            edit.lockTree();
            boolean found = !edit.list(
                            "delete from site_setting where kind = ? and id = ? returning id",
                            row -> true,
                            kind.key(),
                            site)
                    .isEmpty();
            if (found) {
                edit.instruct(new Instruction(kind.subject(site), "deleted"));
            }
            return found;
        };
    }

    /** The site's own. */
    public static @Nullable Record find(Reading reading, ItemKind kind, UUID site) {
        return reading
                .list(
                        "select definition from site_setting where kind = ? and id = ?",
                        row -> parse(kind, row.getBytes(1)),
                        kind.key(),
                        site)
                .stream()
                .findFirst()
                .orElse(null);
    }

    /** The site's own, else that of the nearest site around it, else that of all sites. */
    public static @Nullable Record inForce(Reading reading, ItemKind kind, UUID site) {
        List<UUID> lineage = reading.list("""
                with recursive up (id, parent_id, depth) as (
                    select id, parent_id, 0 from document where id = ?
                    union all
                    select d.id, d.parent_id, depth + 1 from document d join up on d.id = up.parent_id
                )
                select id from up order by depth
                """, row -> row.getObject(1, UUID.class), site);
        return Stream.concat(lineage.stream(), Stream.of(ALL_SITES))
                .map(top -> find(reading, kind, top))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    /** All that editors have set for sites that still exist. The preview key is not among them. */
    public static List<SiteSetting> editable(Reading reading) {
        return reading.list(
                "select kind, id, definition from site_setting s where kind <> ? and (id = ? or exists (select from document where id = s.id)) order by kind, id",
                row -> new SiteSetting(
                        ItemKind.of(row.getString(1)),
                        row.getObject(2, UUID.class),
                        parse(ItemKind.of(row.getString(1)), row.getBytes(3))),
                ItemKind.PREVIEW_KEY.key(),
                ALL_SITES);
    }

    /** Refuses a document that is not the top of a site. */
    public static UUID requireSite(Reading reading, UUID site) {
        if (!site.equals(ALL_SITES)) {
            new DocumentQueries(reading).require(site);
            if (reading.schema().domains(site).isEmpty()
                    && reading.list("select from document where id = ? and parent_id is null", row -> true, site)
                            .isEmpty()) {
                throw Rejection.invalid("site", "a site's top is a root, or a document that has a domain.");
            }
        }
        return site;
    }
}
