package antumbra.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import antumbra.harness.Editor;
import antumbra.harness.Http;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/**
 * Makes random changes beneath one root, and keeps its own model of what the public should see there. Each section
 * has one writer, so the model is exact, while the writers of different sections race for the queue.
 */
final class SectionWriter {
    private static final int MAX_PAGES = 10;

    private static final class Page {
        final UUID id = UUID.randomUUID();
        String name;
        Page parent;
        String draft;
        String published;
        boolean trashed;

        boolean isIn(Page branch) {
            return this == branch || (parent != null && parent.isIn(branch));
        }

        boolean inTrash() {
            return trashed || (parent != null && parent.inTrash());
        }

        boolean isLive() {
            return published != null && !trashed && (parent == null || parent.isLive());
        }

        String path() {
            return parent == null ? "/" : parent.path() + name + "/";
        }
    }

    final int section;
    final List<UUID> everCreated = new CopyOnWriteArrayList<>();
    volatile long acknowledged;

    private final Http api;
    private final String type;
    private final Random random;
    private final History history;
    private final List<Page> pages = new ArrayList<>();
    private final Page root = new Page();
    private int serial;

    SectionWriter(int section, Editor editor, String type, long seed, History history) {
        this.section = section;
        this.type = type;
        this.history = history;
        api = editor.api();
        random = new Random(seed);
        create(root, null);
        publish(root);
    }

    UUID root() {
        return root.id;
    }

    /** The word that every page of this section but its root has in its title. */
    String word() {
        return "section" + section;
    }

    void step() {
        Page page = pick(candidate -> candidate != root);
        int choice = page == null ? 0 : random.nextInt(20);
        if (choice < 3) {
            if (pages.size() < MAX_PAGES) {
                Page created = new Page();
                create(created, pick(Page::isLive));
                publish(created);
            }
        } else if (choice < 4) {
            change(page, "DELETE", "", "{}", () -> pages.removeIf(other -> other.isIn(page)));
        } else if (page.inTrash()) {
            restore(page);
        } else if (choice < 11) {
            edit(page);
            if (page.parent.isLive() && choice == 9) {
                publishOnSchedule(page);
            } else if (page.parent.isLive() && choice < 9) {
                publish(page);
            }
        } else if (choice < 14) {
            publishSeveral();
        } else if (choice < 18) {
            Page parent = pick(other -> !other.isIn(page) && !other.inTrash() && other != page.parent);
            if (parent != null) {
                change(page, "POST", "/move", "{'parentId':'" + parent.id + "'}", () -> page.parent = parent);
            }
        } else if (choice < 19 && page.published != null) {
            change(page, "POST", "/unpublish", "{}", () -> page.published = null);
        } else {
            change(page, "POST", "/trash", "{}", () -> {
                page.trashed = true;
                page.parent = null;
            });
        }
    }

    private void create(Page page, Page parent) {
        page.name = "p" + section + "x" + ++serial;
        page.parent = parent;
        page.draft = parent == null ? "root" : title();
        everCreated.add(page.id);
        JsonNode body = Http.json(
                "{'id':'%s','contentType':'%s','parentId':%s,'name':'%s','values':{'title':'%s'}}",
                page.id, type, parent == null ? null : "'" + parent.id + "'", page.name, page.draft);
        send(() -> api.send("POST", "/api/v1/documents", body), 409, () -> pages.add(page));
    }

    private void edit(Page page) {
        String title = title();
        change(page, "PATCH", "", "{'values':{'title':'" + title + "'}}", () -> page.draft = title);
    }

    private void publish(Page page) {
        change(page, "POST", "/publish", "{}", () -> page.published = page.draft);
    }

    /** Whichever node leads makes this publish. Scheduling and publishing each raise the revision by one, so a second publish would show. */
    private void publishOnSchedule(Page page) {
        String url = Editor.DOCUMENTS + page.id;
        AtomicBoolean repeated = new AtomicBoolean();
        long revision =
                insist(() -> api.get(url), repeated).ok().get("revision").asLong();
        insist(
                () -> api.with("If-Match", revision)
                        .put(
                                url + "/schedule",
                                "{'publishAt':'%s'}",
                                Instant.now().plusMillis(50)),
                repeated);
        await("a schedule")
                .atMost(Duration.ofMinutes(2))
                .until(() -> insist(() -> api.get(url + "/schedule"), repeated)
                        .each("/id")
                        .isEmpty());
        assertThat(insist(() -> api.get(url), repeated).ok().get("revision").asLong())
                .as("a schedule takes effect once")
                .isEqualTo(revision + 2);
        made(acknowledged, head(), () -> page.published = page.draft);
    }

    private void publishSeveral() {
        pages.stream()
                .filter(page -> page != root && !page.inTrash())
                .limit(4)
                .toList()
                .forEach(this::edit);
        change(
                root,
                "POST",
                "/publish",
                "{'descendants':true}",
                () -> pages.stream().filter(page -> page.isIn(root)).forEach(page -> page.published = page.draft));
    }

    private void restore(Page page) {
        change(page, "POST", "/restore", "{'parentId':'" + root.id + "'}", () -> {
            page.trashed = false;
            page.parent = root;
            page.published = null;
        });
    }

    /** If-Match makes a repeat safe: a lost attempt that was made after all shows as 412, and a late one is refused. */
    private void change(Page page, String method, String action, String body, Runnable effect) {
        String url = Editor.DOCUMENTS + page.id;
        Http.Reply current = insist(() -> api.get(url), new AtomicBoolean());
        assertThat(current.ok().at("/values/title").asText())
                .as("an acknowledged draft")
                .isEqualTo(page.draft);
        Http guarded = api.with("If-Match", current.header("ETag"));
        send(() -> guarded.send(method, url + action, Http.json(body)), method.equals("DELETE") ? 404 : 412, effect);
    }

    private void send(Supplier<Http.Reply> request, int alreadyMade, Runnable effect) {
        AtomicBoolean repeated = new AtomicBoolean();
        Http.Reply reply = insist(request, repeated);
        if (repeated.get() && reply.status() == alreadyMade) {
            made(acknowledged, head(), effect);
        } else {
            made(reply.position(), reply.position(), effect);
        }
    }

    private long head() {
        return insist(() -> api.get("/api/v1/cluster"), new AtomicBoolean())
                .ok()
                .get("head")
                .asLong();
    }

    private void made(long earliest, long position, Runnable effect) {
        effect.run();
        Map<String, String> visible = pages.stream()
                .filter(page -> page != root && page.isLive())
                .collect(Collectors.toMap(page -> page.id.toString(), page -> page.path() + " " + page.published));
        history.writes.add(new History.Write(section, earliest, position, history.shared(visible)));
        acknowledged = position;
    }

    private static Http.Reply insist(Supplier<Http.Reply> request, AtomicBoolean repeated) {
        return await().atMost(Duration.ofMinutes(3))
                .pollInterval(Duration.ofMillis(100))
                .until(
                        () -> {
                            try {
                                Http.Reply reply = request.get();
                                repeated.compareAndSet(false, reply.status() == 503);
                                return reply.status() == 503 ? null : reply;
                            } catch (UncheckedIOException noAnswer) {
                                repeated.set(true);
                                return null;
                            }
                        },
                        Objects::nonNull);
    }

    private String title() {
        return word() + " edit" + ++serial;
    }

    private Page pick(Predicate<Page> wanted) {
        List<Page> candidates = pages.stream().filter(wanted).toList();
        return candidates.isEmpty() ? null : candidates.get(random.nextInt(candidates.size()));
    }
}
