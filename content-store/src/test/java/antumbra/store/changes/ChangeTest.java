package antumbra.store.changes;

import static org.assertj.core.api.Assertions.assertThat;

import antumbra.queue.Instruction;
import antumbra.queue.QueueEntry;
import antumbra.queue.Subject;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class ChangeTest {
    private static final UUID ID = UUID.fromString("0b9f1a52-6c1e-4d0a-9a57-3f4f0c2d7e11");

    @Test
    void whatAnotherVersionWroteWithoutKeysPurgesEverything() {
        assertThat(purge("document", "{\"name\":\"Gala\",\"cultures\":[]}")).containsExactly("all");
        assertThat(purge("redirect", "{}")).containsExactly("all");
        assertThat(purge("kind-of-a-later-version", "{}")).containsExactly("all");
    }

    @Test
    void onlyWhatThePublicCanSeePurgesTheAnswersThatDependOnAnything() {
        assertThat(purge("document", "{\"purge\":[\"k\"]}")).containsExactly("k", "any");
        assertThat(purge("document", "{\"purge\":[]}")).isEmpty();
        assertThat(purge("draft", "{}")).isEmpty();
        assertThat(purge("preview-key", "{}")).isEmpty();
    }

    @Test
    void aFileWithoutADotCanTakeThePathOfAPage() {
        assertThat(purge("media", "{\"path\":\"a/b.png\"}")).containsExactly(SurrogateKeys.item(ID), "media", "any");
        assertThat(purge("media", "{\"path\":\"a/b\"}")).containsExactly("all");
    }

    /** A CDN holds the keys that one version gave while the next one purges. */
    @Test
    void keysNeverChange() {
        assertThat(SurrogateKeys.item(ID)).isEqualTo("7r1nkp00");
        assertThat(SurrogateKeys.children(ID)).isEqualTo("ea7nngii");
        assertThat(SurrogateKeys.address(ID, ID, "Våren")).isEqualTo("34lhe5w9");
        assertThat(SurrogateKeys.alias(ID, "Gala")).isEqualTo("b4mkf1tz");
    }

    private static List<String> purge(String kind, String details) {
        Instruction instruction = new Instruction(new Subject(kind, ID), "saved", details);
        return new Change(new QueueEntry(1, 1, ID, Instant.EPOCH, instruction)).purge();
    }
}
