package antumbra.harness;

import static org.awaitility.Awaitility.await;

import antumbra.test.Editor;
import antumbra.test.Http;
import antumbra.test.TestDatabase;
import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.UUID;

/** What the scheduling tests share. */
public final class Schedules {
    private Schedules() {}

    public static Http.Reply publishAt(Editor editor, UUID page, Object time) {
        return editor.api().put(Editor.DOCUMENTS + page + "/schedule", "{'publishAt':'%s'}", time);
    }

    public static JsonNode of(Editor editor, UUID page) {
        return editor.api().get(Editor.DOCUMENTS + page + "/schedule").ok().get("items");
    }

    public static void awaitDone(Editor editor, UUID page) {
        await().until(() -> of(editor, page).isEmpty());
    }

    /** The node that holds the lease, by the database's own word. */
    public static String leader(TestDatabase cluster) {
        return cluster.query("select holder from scheduler_lease where expires_at > now()").stream()
                .findFirst()
                .orElse("");
    }

    /** When each of a page's events of one kind committed. */
    public static List<Instant> events(TestDatabase cluster, UUID page, String event) {
        String sql =
                "select (extract(epoch from committed_at) * 1000)::bigint from queue_instruction join queue_position using (position)"
                        + " where subject = ? and event = ? order by position";
        return cluster.query(sql, page, event).stream()
                .map(millis -> Instant.ofEpochMilli(Long.parseLong(millis)))
                .toList();
    }

    /** A whole millisecond, as {@link #events} gives. */
    public static Instant in(long millis) {
        return Instant.now().plusMillis(millis).truncatedTo(ChronoUnit.MILLIS);
    }
}
