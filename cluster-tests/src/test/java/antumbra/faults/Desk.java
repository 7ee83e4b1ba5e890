package antumbra.faults;

import static org.awaitility.Awaitility.await;

import antumbra.harness.Node;
import antumbra.test.Editor;
import antumbra.test.Http;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.function.Supplier;

/** One writer's way to the backoffice. It sends a change until it is made or refused, and reports one that was made. */
final class Desk {
    /** What a change gets when another writer came first. */
    private static final Set<Integer> REFUSALS = Set.of(400, 404, 409, 412);

    private final String actor;
    private final Http api;
    private final String type;
    private final Ledger ledger;
    private final History history;
    private volatile long reportedUpTo = Long.MAX_VALUE;
    private boolean repeated;

    Desk(String name, Node backoffice, String type, Ledger ledger, History history) {
        JsonNode token = backoffice
                .editor()
                .api()
                .post("/api/v1/tokens", "{'name':'%s','group':'administrator'}", name)
                .ok();
        actor = "token:" + name;
        api = backoffice
                .http()
                .with("Authorization", "Bearer " + token.get("secret").asText());
        this.type = type;
        this.ledger = ledger;
        this.history = history;
    }

    /** A write that is under way at this desk will have a later position than this. */
    long reportedUpTo() {
        return reportedUpTo;
    }

    /** Creates a section's top beneath a page that the section does not know. */
    void createTop(Section section, UUID home, String name) {
        Http.Reply reply = send(api, Change.create(section.top, home, name, "top"));
        history.wrote(
                section, new Section.Write(reply.position(), Change.create(section.top, null, name, "top"), null));
    }

    /** Returns whether it changed anything. */
    boolean make(Section section, Change change) {
        reportedUpTo = history.acknowledged();
        boolean made = change.action() == Change.Action.CREATE
                ? make(section, change, null, null)
                : makeAtItsRevision(section, change);
        reportedUpTo = Long.MAX_VALUE;
        return made;
    }

    private boolean makeAtItsRevision(Section section, Change change) {
        Http.Reply current = insist(() -> api.get(Editor.DOCUMENTS + change.page()));
        return current.status() != 404
                && make(
                        section,
                        change,
                        current.header("ETag"),
                        current.ok().at("/values/title").asText());
    }

    /** If-Match makes a repeat safe: once one attempt has been answered, no earlier one can still be made. */
    private boolean make(Section section, Change change, String revision, String draft) {
        repeated = false;
        Http guarded = revision == null ? api : api.with("If-Match", revision);
        Http.Reply reply = insist(() -> send(guarded, change));
        boolean refused = REFUSALS.contains(reply.status());
        List<Long> positions;
        if (change.action() == Change.Action.PUBLISH_ON_SCHEDULE) {
            positions = awaitSchedule(change, revision, refused);
        } else if (!refused) {
            long position = reply.position();
            positions = revision != null && revision.equals(reply.header("ETag")) ? List.of() : List.of(position);
        } else {
            positions = repeated ? ledger.positions(actor, reportedUpTo) : List.of();
            history.totals.count(Totals.Of.MISHAPS, positions.isEmpty() ? reply.status() : "lost answer");
        }
        if (positions.size() > 1) {
            history.violations.add("made more than once, at " + positions + ": " + change);
        }
        positions.forEach(position -> history.wrote(section, new Section.Write(position, change, draft)));
        return !positions.isEmpty();
    }

    /** Whichever node leads makes this publish. Only one desk may schedule, and only a page that no other changes. */
    private List<Long> awaitSchedule(Change change, String revision, boolean refused) {
        String url = Editor.DOCUMENTS + change.page();
        await("a schedule")
                .atMost(Duration.ofMinutes(2))
                .until(() ->
                        insist(() -> api.get(url + "/schedule")).each("/id").isEmpty());
        boolean set = !refused || !revision.equals(insist(() -> api.get(url)).header("ETag"));
        List<Long> positions = ledger.positions("scheduler", reportedUpTo);
        if (set && positions.isEmpty()) {
            history.violations.add("a schedule took no effect: " + change);
        }
        return positions;
    }

    private Http.Reply send(Http to, Change change) {
        String url = Editor.DOCUMENTS + change.page();
        String cultures = change.culture() == null ? "{}" : "{'cultures':['" + change.culture() + "']}";
        return switch (change.action()) {
            case CREATE ->
                to.send(
                        "POST",
                        "/api/v1/documents",
                        wording(change)
                                .put("contentType", type)
                                .putPOJO("id", change.page())
                                .putPOJO("parentId", change.parent()));
            case SAVE -> to.send("PATCH", url, wording(change));
            case PUBLISH -> to.post(url + "/publish", cultures);
            case PUBLISH_BRANCH -> to.post(url + "/publish", "{'descendants':true}");
            case PUBLISH_ON_SCHEDULE ->
                to.put(url + "/schedule", "{'publishAt':'%s'}", Instant.now().plusMillis(200));
            case UNPUBLISH -> to.post(url + "/unpublish", cultures);
            case MOVE -> to.post(url + "/move", "{'parentId':'%s'}", change.parent());
            case TRASH -> to.post(url + "/trash", "{}");
            case RESTORE -> to.post(url + "/restore", "{'parentId':'%s'}", change.parent());
            case DELETE -> to.delete(url);
            case PROTECT -> to.put(url + "/protection", "{'protected':true}");
            case UNPROTECT -> to.put(url + "/protection", "{'protected':false}");
        };
    }

    private static ObjectNode wording(Change change) {
        ObjectNode body =
                Http.JSON.createObjectNode().put("culture", change.culture()).put("name", change.name());
        String text = Bodies.of(change.title());
        body.putObject("values").put("title", change.title()).put("body", text.isEmpty() ? null : text);
        return body;
    }

    private Http.Reply insist(Supplier<Http.Reply> request) {
        return await("the backoffice")
                .atMost(Duration.ofMinutes(3))
                .pollInterval(Duration.ofMillis(100))
                .until(
                        () -> {
                            try {
                                Http.Reply reply = request.get();
                                repeated |= reply.status() == 503;
                                return reply.status() == 503 ? null : reply;
                            } catch (UncheckedIOException noAnswer) {
                                repeated = true;
                                return null;
                            }
                        },
                        Objects::nonNull);
    }
}
