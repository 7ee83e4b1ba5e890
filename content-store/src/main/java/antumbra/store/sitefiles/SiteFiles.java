package antumbra.store.sitefiles;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import antumbra.content.SiteFile;
import antumbra.files.FilePaths;
import antumbra.model.Json;
import antumbra.model.Rejection;
import antumbra.model.Texts;
import antumbra.queue.Instruction;
import antumbra.queue.Sql;
import antumbra.store.Action;
import antumbra.store.Edit;
import antumbra.store.Outcome;
import antumbra.store.Quota;
import antumbra.store.Reading;
import antumbra.store.replication.ItemKind;
import antumbra.templates.TemplateSet;
import com.fasterxml.jackson.annotation.JsonIgnore;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** The replicated copy of the site files: its actions and its readings. */
@API(status = API.Status.INTERNAL)
public final class SiteFiles {
    /** @param stamp how the file last looked in a file system outside the database; null if it has not been there */
    public record Entry(
            String path,
            long bytes,
            Instant updateDate,

            @JsonIgnore @Nullable String stamp) {}

    private SiteFiles() {}

    public static void check(SiteFile.Kind kind, String path, String text) {
        String fault = FilePaths.fault(path);
        if (fault != null) {
            throw Rejection.invalid("path", fault);
        }
        Texts.check("text", text);
        if (text.getBytes(UTF_8).length > SiteFile.MAX_MEGABYTES << 20) {
            throw new Rejection(
                    Rejection.Reason.TOO_LARGE, "text", "a file can be at most " + SiteFile.MAX_MEGABYTES + " MB.");
        }
        if (kind.isTemplate()) {
            TemplateSet.check("text", text);
        }
    }

    /** Creates or replaces a file. The same text again takes no position. */
    public static Action<Outcome> save(SiteFile.Kind kind, String path, String text, @Nullable String stamp) {
        return edit -> {
            check(kind, path, text);
            edit.lockTree();
            SiteFile old = find(edit, kind, path);
            if (old != null && old.text().equals(text) && old.path().equals(path)) {
                edit.update("update site_file set stamp = coalesce(?, stamp) where id = ?", stamp, old.id());
                return Outcome.UNCHANGED;
            }
            SiteFile file = new SiteFile(kind, path, text, edit.now());
            edit.update(
                    """
        insert into site_file values (?, ?, ?, ?, ?, ?, ?::json)
        on conflict (id) do update set (path, bytes, updated_at, stamp, definition) = (
            excluded.path, excluded.bytes, excluded.updated_at, excluded.stamp, excluded.definition)
        """,
                    file.id(),
                    kind.toString(),
                    path,
                    text.getBytes(UTF_8).length,
                    edit.now(),
                    stamp,
                    Json.write(file));
            if (kind.isTemplate()) {
                Quota.TEMPLATES.checkTotal(edit, Quota.bytes(text) - Quota.bytes(old == null ? null : old.text()));
            }
            instruct(edit, kind, path, "saved");
            return old == null ? Outcome.CREATED : Outcome.CHANGED;
        };
    }

    /** Marks every file as not written out yet, so that a filling that breaks off is not taken for deletions. */
    static Action<Integer> forgetStamps(SiteFile.Kind kind) {
        return edit -> edit.sql(connection ->
                Sql.update(connection, "update site_file set stamp = null where kind = ?", kind.toString()));
    }

    /** Returns whether the file was there. */
    public static Action<Boolean> delete(SiteFile.Kind kind, String path) {
        return edit -> {
            edit.lockTree();
            boolean found = !edit.list("delete from site_file where id = ? returning id", row -> true, kind.id(path))
                    .isEmpty();
            if (found) {
                instruct(edit, kind, path, "deleted");
            }
            return found;
        };
    }

    public static @Nullable SiteFile find(Reading reading, SiteFile.Kind kind, String path) {
        return reading
                .list(
                        "select definition from site_file where id = ?",
                        row -> Json.read(row.getString(1), SiteFile.class),
                        kind.id(path))
                .stream()
                .findFirst()
                .orElse(null);
    }

    /** By path. */
    public static List<Entry> list(Reading reading, SiteFile.Kind kind) {
        return reading.list(
                "select path, bytes, updated_at, stamp from site_file where kind = ? order by path",
                row -> new Entry(
                        row.getString(1),
                        row.getLong(2),
                        requireNonNull(Sql.instant(row, "updated_at")),
                        row.getString(4)),
                kind.toString());
    }

    private static void instruct(Edit edit, SiteFile.Kind kind, String path, String event) {
        edit.instruct(new Instruction(
                ItemKind.SITE_FILE.subject(kind.id(path)), event, Json.write(Map.of("name", kind + "/" + path))));
    }
}
