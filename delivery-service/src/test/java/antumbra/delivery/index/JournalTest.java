package antumbra.delivery.index;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import antumbra.queue.Cursor;
import antumbra.store.replication.ItemKind;
import antumbra.store.replication.ReplicatedItem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JournalTest {
    @TempDir
    Path folder;

    private Path file;
    private byte[] bytes;

    @BeforeEach
    void writeTwoBatches() throws IOException {
        file = folder.resolve("journal");
        try (Journal journal = Journal.create(file)) {
            for (long position = 1; position <= 2; position++) {
                journal.append(new ReplicatedItem(ItemKind.DOCUMENT, UUID.randomUUID(), "{}".getBytes(UTF_8)));
                journal.seal(
                        new Journal.Seal(position - 1, new Cursor(UUID.randomUUID(), position, UUID.randomUUID()), 0));
            }
        }
        bytes = Files.readAllBytes(file);
    }

    @Test
    void aTornLastBatchIsDropped() throws IOException {
        Files.write(file, Arrays.copyOf(bytes, bytes.length - 5));

        assertThat(replayed()).containsExactly(1L);
    }

    @Test
    void damageBeforeTheLastSealIsNeverTakenForATornWrite() throws IOException {
        for (int at = 0; at < bytes.length / 2 + 30; at++) {
            byte[] damaged = bytes.clone();
            damaged[at] ^= 4;
            Files.write(file, damaged);

            assertThatThrownBy(this::replayed).as("byte %d", at).isInstanceOf(DamagedIndex.class);
        }
    }

    private List<Long> replayed() throws IOException {
        List<Long> positions = new ArrayList<>();
        try (Journal journal = Journal.open(file)) {
            journal.replay((items, seal) -> positions.add(seal.cursor().position()));
        }
        return positions;
    }
}
