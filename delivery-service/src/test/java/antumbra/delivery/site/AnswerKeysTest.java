package antumbra.delivery.site;

import static org.assertj.core.api.Assertions.assertThat;

import antumbra.store.changes.SurrogateKeys;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class AnswerKeysTest {
    private final AnswerKeys keys = new AnswerKeys();

    @Test
    void aListedParentStandsForAnyNumberOfChildren() {
        UUID parent = UUID.randomUUID();
        read(10, parent);
        keys.childrenOf(parent);
        read(10_000, parent);

        assertThat(keys.header()).isEqualTo("all " + SurrogateKeys.children(parent));
    }

    @Test
    void theHeaderStaysUnderOneKilobyteAndThenTurnsWide() {
        read(AnswerKeys.MAX_KEYS, null);
        assertThat(keys.header()).hasSizeBetween(700, 1023);

        read(1, null);
        assertThat(keys.header()).isEqualTo("all any");
    }

    @Test
    void tooManyPicturesWidenOnlyToTheLibrary() {
        read(500, SurrogateKeys.MEDIA);

        assertThat(keys.header()).isEqualTo("all media");
    }

    private void read(int items, @Nullable Object within) {
        for (int i = 0; i < items; i++) {
            UUID id = UUID.randomUUID();
            keys.single(id, within, () -> SurrogateKeys.item(id));
        }
    }
}
