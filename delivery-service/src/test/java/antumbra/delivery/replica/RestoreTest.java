package antumbra.delivery.replica;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import antumbra.content.DictionaryItem;
import antumbra.delivery.index.Checkpoint;
import antumbra.delivery.index.DamagedIndex;
import antumbra.delivery.index.ItemIndex;
import antumbra.delivery.index.PinnedCommit;
import antumbra.delivery.state.SiteState;
import antumbra.delivery.state.Summary;
import antumbra.editors.PropertyEditors;
import antumbra.model.Json;
import antumbra.queue.Cursor;
import antumbra.store.replication.ItemKind;
import antumbra.store.replication.ReplicatedItem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A snapshot's parts have no checksums of their own, so opening its files must find whatever befell them. */
class RestoreTest {
    private static final PropertyEditors EDITORS = PropertyEditors.builtIn();
    private static final ReplicatedItem WORD = new ReplicatedItem(
            ItemKind.DICTIONARY_ITEM, DictionaryItem.id("quay"), Json.bytes(new DictionaryItem("quay", Map.of())));

    private final Path folder;
    private final List<Path> files;

    RestoreTest(@TempDir Path folder) throws IOException {
        this.folder = folder;
        try (ItemIndex index = ItemIndex.create(folder.resolve("source"), EDITORS)) {
            index.put(WORD, Summary.of(WORD), SiteState.EMPTY.schema());
            index.commit(new Checkpoint(new Cursor(UUID.randomUUID(), 7, UUID.randomUUID()), WORD.fingerprint(), 0));
            try (PinnedCommit commit = index.pin()) {
                files = commit.files();
            }
        }
    }

    @Test
    void intactFilesOpenAtTheirCheckpoint() throws IOException {
        try (Generation restored = restore()) {
            assertThat(restored.view().position()).isEqualTo(7);
            assertThat(restored.view().state().digest()).isEqualTo(WORD.fingerprint());
        }
    }

    @Test
    void aFileThatIsChangedOrCutAnywhereCountsAsDamage() throws IOException {
        assertThat(files).hasSizeGreaterThan(1);
        for (Path file : files) {
            byte[] whole = Files.readAllBytes(file);
            for (int at : List.of(0, 8, whole.length / 2, whole.length - 1)) {
                byte[] changed = whole.clone();
                changed[at] ^= 1;
                for (byte[] bad : List.of(changed, Arrays.copyOf(whole, at))) {
                    Files.write(file, bad);
                    assertThatThrownBy(() -> restore().close(), "%s at %d", file, at)
                            .isInstanceOf(DamagedIndex.class);
                }
            }
            Files.write(file, whole);
        }
    }

    private Generation restore() throws IOException {
        return Generation.restore(Files.createTempDirectory(folder, "generation"), this::copyInto, EDITORS);
    }

    private void copyInto(Path lucene) throws IOException {
        Files.createDirectory(lucene);
        for (Path file : files) {
            Files.copy(file, lucene.resolve(file.getFileName()));
        }
    }
}
