package antumbra.kafka;

import static java.util.UUID.randomUUID;
import static org.assertj.core.api.Assertions.assertThat;

import antumbra.queue.Instruction;
import antumbra.queue.QueueEntry;
import antumbra.store.replication.ItemKind;
import java.time.Instant;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class EventTest {
    private final UUID origin = randomUUID();
    private final Instruction instruction = new Instruction(ItemKind.DRAFT.subject(randomUUID()), "saved");

    @Test
    void anIdIsTheSameWhenSentAgainAndAnotherWhenARestoreUsesThePositionAgain() {
        UUID stamp = randomUUID();

        assertThat(id(1, stamp))
                .isEqualTo(id(1, stamp))
                .isNotEqualTo(id(2, stamp))
                .isNotEqualTo(id(1, randomUUID()));
    }

    private String id(int ordinal, UUID stamp) {
        return Event.of(origin, new QueueEntry(7, ordinal, stamp, Instant.now(), instruction))
                .id();
    }
}
