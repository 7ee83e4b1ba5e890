package antumbra.upgrading;

import static org.assertj.core.api.Assertions.assertThat;

import antumbra.harness.Node;
import antumbra.test.Editor;
import antumbra.test.Http;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.NavigableMap;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;

/** One editor publishes numbered editions of a page, another adds stories. Both note what was acknowledged. */
final class Editors {
    final UUID front;

    /** The number of each edition, by its position. */
    final NavigableMap<Long, Integer> editions = new ConcurrentSkipListMap<>();

    /** The position of each edition, by {@link System#nanoTime}. */
    final NavigableMap<Long, Long> acknowledgedAt = new ConcurrentSkipListMap<>();

    private final String type;
    private final UUID archive;
    private final Map<UUID, String> drafts = new ConcurrentHashMap<>();
    private final Map<UUID, String> stories = new ConcurrentHashMap<>();
    private final AtomicInteger numbers = new AtomicInteger();
    private volatile Editor current;
    private volatile Editor stopping;

    Editors(Editor editor) {
        current = editor;
        type = editor.type("title:TextBox");
        editor.siteFile("templates/" + type + ".html", "<h1>{page.title}</h1>");
        UUID home = editor.page(type, null, "Home", "{}");
        front = editor.page(type, home, "Front", "{}");
        archive = editor.page(type, home, "Archive", "{}");
        publishEdition(editor);
    }

    void join(Crowd crowd) {
        crowd.repeat(100, () -> attempt(this::publishEdition));
        crowd.repeat(300, () -> attempt(this::addStory));
    }

    /** The editors keep writing to the old one while it stops, and only those writes may fail. */
    void replace(Node old, Node next) {
        stopping = current;
        old.stop();
        current = next.start().awaitReady().editor();
    }

    private void attempt(Consumer<Editor> work) {
        Editor editor = current;
        try {
            work.accept(editor);
        } catch (UncheckedIOException | AssertionError unacknowledged) {
            if (editor != stopping) {
                throw unacknowledged;
            }
        }
    }

    private void publishEdition(Editor editor) {
        int number = numbers.incrementAndGet();
        long position = editor.saveAndPublish(front, "{'title':'%s'}", number);
        editions.put(position, number);
        acknowledgedAt.put(System.nanoTime(), position);
    }

    private void addStory(Editor editor) {
        String title = "Story " + numbers.incrementAndGet();
        UUID id = editor.create(type, archive, title, "{'title':'%s'}", title);
        drafts.put(id, title);
        editor.publish(id);
        stories.put(id, title);
    }

    int stories() {
        return stories.size();
    }

    void assertNothingIsLostIn(Editor backoffice) {
        drafts.forEach((id, title) ->
                assertThat(backoffice.read(id).at("/values/title").asText()).isEqualTo(title));
    }

    void assertNothingIsLostOn(Http replica) {
        stories.forEach((id, title) -> assertThat(
                        replica.item(id).ok().at("/properties/title").asText())
                .isEqualTo(title));
        assertThat(replica.item(front).ok().at("/properties/title").asInt())
                .isEqualTo(editions.lastEntry().getValue());
    }
}
