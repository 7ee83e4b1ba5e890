package antumbra.store.documents;

import static java.util.Objects.requireNonNullElse;

import antumbra.content.Outline;
import antumbra.content.Variant;
import antumbra.model.Ids;
import antumbra.model.Json;
import antumbra.model.Rejection;
import antumbra.queue.Instruction;
import antumbra.queue.Sql;
import antumbra.routing.Redirect;
import antumbra.routing.Route;
import antumbra.schema.Schema;
import antumbra.store.Action;
import antumbra.store.Caller;
import antumbra.store.Edit;
import antumbra.store.Outcome;
import antumbra.store.Reading;
import antumbra.store.Slice;
import antumbra.store.Territory;
import antumbra.store.replication.ItemKind;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Records where documents used to be. See {@link Redirect} for why a branch needs only one record. */
@API(status = API.Status.INTERNAL)
public final class Redirects {
    private Redirects() {}

    /** Records the document's former place in each language in which it had a route and has been renamed or moved. */
    static void track(Edit edit, UUID id, Ancestry before, Ancestry after) {
        Outline was = before.outline(id);
        Outline is = after.outline(id);
        if (was == null || is == null || is.trashed()) {
            return;
        }
        Schema schema = edit.schema();
        boolean moved = !Objects.equals(was.parentId(), is.parentId());
        for (Variant old : was.variants()) {
            String culture = requireNonNullElse(old.culture(), schema.defaultCulture());
            Variant current = is.variant(schema, culture);
            Route route = before.route(id, culture);
            if (route != null
                    && current != null
                    && (moved || !current.urlSegment().equals(old.urlSegment()))) {
                record(edit, was, old, route.path());
            }
        }
        if (moved && !was.variants().isEmpty()) {
            // Its former ancestors may be deleted one day, and its former path must still lead through them.
            before.lineage(id).stream()
                    .skip(1)
                    .forEach(ancestor -> ancestor.variants().forEach(variant -> record(edit, ancestor, variant, null)));
        }
    }

    private static void record(Edit edit, Outline outline, Variant variant, @Nullable String path) {
        UUID parent = requireNonNullElse(outline.parentId(), Outline.NO_PARENT);
        String segment = variant.urlSegment().toLowerCase(Locale.ROOT);
        UUID id = Ids.derive("redirect", parent + "/" + segment + "/" + variant.culture() + "/" + outline.id());
        String sql = "insert into redirect values (?, ?, ?::json) on conflict (id) do "
                + (path == null ? "nothing" : "update set definition = excluded.definition");
        Redirect redirect = new Redirect(id, parent, segment, variant.culture(), outline.id(), path, edit.now());
        String definition = Json.write(redirect);
        if (edit.sql(connection -> Sql.update(connection, sql, id, outline.id(), definition)) > 0) {
            edit.refresh(ItemKind.REDIRECT.subject(id), withKeys(edit, Json.object(), Stream.of(redirect)));
        }
    }

    private static String withKeys(Edit edit, ObjectNode details, Stream<Redirect> changed) {
        changed.flatMap(redirect -> Purges.of(edit, redirect)).distinct().forEach(details.putArray("purge")::add);
        return Json.write(details);
    }

    /** The redirects to one document or to any, newest first. */
    public static Slice<Redirect> list(Reading reading, Caller caller, @Nullable UUID document, int skip, int take) {
        String from =
                " from redirect where definition ->> 'path' is not null and document_id in (select id from document)"
                        + (document == null ? " and ?::uuid is null" : " and document_id = ?") + " and "
                        + caller.condition("document_id");
        return new Slice<>(
                reading.list("select count(*)" + from, row -> row.getLong(1), document, caller.branch())
                        .get(0),
                reading.list(
                        "select definition" + from
                                + " order by (definition ->> 'recordedAt')::timestamptz desc, id offset ? limit ?",
                        row -> Json.read(row.getString(1), Redirect.class),
                        document,
                        caller.branch(),
                        skip,
                        take));
    }

    /** Stores a redirect from an export, in place of any of that id. */
    public static Outcome put(Edit edit, Redirect redirect) {
        List<Redirect> old = edit.list(
                "select definition from redirect where id = ?",
                row -> Json.read(row.getString(1), Redirect.class),
                redirect.id());
        if (old.contains(redirect)) {
            return Outcome.UNCHANGED;
        }
        edit.update(
                "insert into redirect values (?, ?, ?::json) on conflict (id) do update set document_id = excluded.document_id, definition = excluded.definition",
                redirect.id(),
                redirect.document(),
                Json.write(redirect));
        edit.refresh(
                ItemKind.REDIRECT.subject(redirect.id()),
                withKeys(edit, Json.object(), Stream.concat(old.stream(), Stream.of(redirect))));
        return old.isEmpty() ? Outcome.CREATED : Outcome.CHANGED;
    }

    /** Every record, also those that only lead through a document that is gone. */
    public static List<Redirect> all(Reading reading) {
        return reading.list(
                "select definition from redirect order by id", row -> Json.read(row.getString(1), Redirect.class));
    }

    /** The action that deletes one. */
    public static Action<UUID> delete(Caller caller, UUID id) {
        return edit -> {
            edit.caller().requireEditor();
            if (caller.branch() != null) {
                edit.lockTree();
            }
            List<String> deleted = edit.list(
                    "delete from redirect where id = ? and " + caller.condition("document_id")
                            + " returning definition",
                    row -> row.getString(1),
                    id,
                    caller.branch());
            if (deleted.isEmpty()) {
                throw Rejection.notFound("redirect", id);
            }
            String details = withKeys(
                    edit,
                    Json.read(deleted.get(0), ObjectNode.class),
                    Stream.of(Json.read(deleted.get(0), Redirect.class)));
            edit.instruct(new Instruction(ItemKind.REDIRECT.subject(id), "deleted", details));
            return id;
        };
    }

    /** @deprecated for the one that takes a {@link Caller} */
    @Deprecated
    public static Slice<Redirect> list(
            Reading reading, Territory territory, @Nullable UUID document, int skip, int take) {
        return list(reading, territory.asCaller(), document, skip, take);
    }

    /** @deprecated for the one that takes a {@link Caller} */
    @Deprecated
    public static Action<UUID> delete(Territory territory, UUID id) {
        return delete(territory.asCaller(), id);
    }
}
