package antumbra.delivery.changes;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import antumbra.queue.Instruction;
import antumbra.queue.QueueEntry;
import antumbra.store.changes.Change;
import antumbra.store.replication.ItemKind;
import java.time.Instant;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class PublicActionTest {
    private static final String DRAFT = "{\"purge\":[]}";
    private static final String LIVE = """
            {"purge":["k"],"cultures":[{"oldPath":"/old/","newPath":"/new/","wasPublic":true,"isPublic":true}]}""";

    private final PublicAction action = new PublicAction(7, Instant.EPOCH, type -> true);

    @Test
    void upToTheLimitEveryItemIsListed() {
        add(PublicAction.MAX_ITEMS, "published", LIVE);
        assertThat(text()).contains("event: change", "/old/");

        add(1, "published", LIVE);
        assertThat(text()).contains("event: reset", "too-large");
    }

    @Test
    void anImportOfSeveralPagesNamesNoPathsHoweverFewOfItsDocumentsAreLive() {
        add(PublicAction.MAX_ITEMS + 1, "imported", DRAFT);
        assertThat(action.event()).isNull();

        add(1, "imported", LIVE);
        assertThat(text()).contains("too-large").doesNotContain("/old/");
    }

    private void add(int documents, String event, String details) {
        for (int i = 0; i < documents; i++) {
            UUID id = UUID.randomUUID();
            Instruction instruction = new Instruction(ItemKind.DOCUMENT.subject(id), event, details);
            action.add(new Change(new QueueEntry(7, i, id, Instant.EPOCH, instruction)));
        }
    }

    private String text() {
        return requireNonNull(action.event()).bytes().toString();
    }
}
