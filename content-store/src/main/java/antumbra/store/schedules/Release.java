package antumbra.store.schedules;

import antumbra.model.Json;
import antumbra.model.Rejection;
import antumbra.queue.Instruction;
import antumbra.queue.Sql;
import antumbra.queue.Subject;
import antumbra.store.Caller;
import antumbra.store.Edit;
import antumbra.store.Outcome;
import antumbra.store.Reading;
import antumbra.store.Slice;
import antumbra.store.Territory;
import antumbra.store.documents.Switch;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * A named set of publishes and unpublishes that goes live at one position, all or nothing.
 *
 * @param state draft, scheduled, published or failed
 * @param position where it went live
 * @param failure why it did not go live on schedule
 */
@API(status = API.Status.INTERNAL)
public record Release(
        UUID id,
        String name,
        String state,
        @Nullable Instant publishAt,
        @Nullable String zone,
        @Nullable Long position,
        @Nullable String failure,
        List<Switch> items) {

    public static Release read(Reading reading, UUID id) {
        return one(reading, id, "");
    }

    /** Most lately changed first. */
    public static Slice<Release> list(Reading reading, Caller caller, int skip, int take) {
        String from = " from release where " + within(caller);
        return new Slice<>(
                reading.list("select count(*)" + from, row -> row.getLong(1), caller.branch(), caller.name())
                        .get(0),
                reading.list(
                        "select *" + from + " order by updated_at desc, id offset ? limit ?",
                        Release::of,
                        caller.branch(),
                        caller.name(),
                        skip,
                        take));
    }

    /** Refuses a release that reaches outside the caller's branch, as if there were none. */
    public static void requireWithin(Reading reading, Caller caller, UUID id) {
        // An action locks it, so that nobody adds to it between the check and the change.
        String sql = "select from release where id = ? and " + within(caller)
                + (reading instanceof Edit ? " for update" : "");
        if (reading.list(sql, row -> true, id, caller.branch(), caller.name()).isEmpty()) {
            throw Rejection.notFound("release", id);
        }
    }

    /**
     * A condition on the release table that takes the caller's branch and name. A release without documents belongs to
     * whoever saved it.
     */
    static String within(Caller caller) {
        return caller.branch() == null
                ? "?::uuid is null and ?::text is not null"
                : """
        coalesce((
            select bool_and(%s)
            from json_array_elements(items) item join document d on d.id = (item ->> 'documentId')::uuid
        ), updated_by = ?)
        """.formatted(caller.condition("d.id"));
    }

    /** Those that have not gone live. */
    public static List<Release> pending(Reading reading) {
        return reading.list("select * from release where state <> 'published' order by id", Release::of);
    }

    /** Stores a release from an export, unless the site has the same, or has already put it live. */
    public Outcome put(Edit edit) {
        List<Release> old = edit.list("select * from release where id = ? for update", Release::of, id);
        if (old.contains(this) || old.stream().anyMatch(release -> release.state.equals("published"))) {
            return Outcome.UNCHANGED;
        }
        edit.update("delete from release where id = ?", id);
        edit.update(
                "insert into release values (?, ?, ?::json, ?, ?::timestamptz, ?, null, ?, ?, ?)",
                id,
                name,
                Json.write(items),
                state,
                publishAt,
                zone,
                failure,
                edit.actor(),
                edit.now());
        audit(edit, id, name, "imported");
        return old.isEmpty() ? Outcome.CREATED : Outcome.CHANGED;
    }

    /** Refuses one that reaches outside the caller's branch. */
    static Release lock(Edit edit, UUID id) {
        if (edit.caller().branch() != null) {
            edit.lockTree();
            requireWithin(edit, edit.caller(), id);
        }
        return one(edit, id, " for update");
    }

    static void audit(Edit edit, UUID id, String name, String event) {
        edit.audit(new Instruction(new Subject("release", id), event, Json.write(Map.of("name", name))));
    }

    void requireUnpublished() {
        if (state.equals("published")) {
            throw Rejection.conflict("The release " + Rejection.quote(name) + " has already gone live.");
        }
    }

    private static Release one(Reading reading, UUID id, String lock) {
        return reading.list("select * from release where id = ?" + lock, Release::of, id).stream()
                .findFirst()
                .orElseThrow(() -> Rejection.notFound("release", id));
    }

    private static Release of(ResultSet row) throws SQLException {
        return new Release(
                row.getObject("id", UUID.class),
                row.getString("name"),
                row.getString("state"),
                Sql.instant(row, "due_at"),
                row.getString("zone"),
                row.getObject("position", Long.class),
                row.getString("failure"),
                List.of(Json.read(row.getString("items"), Switch[].class)));
    }

    /** @deprecated for the one that takes a {@link Caller} */
    @Deprecated
    public static Slice<Release> list(Reading reading, Territory territory, int skip, int take) {
        return list(reading, territory.asCaller(), skip, take);
    }

    /** @deprecated for the one that takes a {@link Caller} */
    @Deprecated
    public static void requireWithin(Reading reading, Territory territory, UUID id) {
        requireWithin(reading, territory.asCaller(), id);
    }
}
