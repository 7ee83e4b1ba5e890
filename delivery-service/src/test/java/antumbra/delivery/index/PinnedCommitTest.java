package antumbra.delivery.index;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import antumbra.content.DictionaryItem;
import antumbra.delivery.state.SiteState;
import antumbra.delivery.state.Summary;
import antumbra.editors.PropertyEditors;
import antumbra.model.Json;
import antumbra.queue.Cursor;
import antumbra.store.replication.ItemKind;
import antumbra.store.replication.ReplicatedItem;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PinnedCommitTest {
    @Test
    void itsFilesOutliveLaterCommitsUntilItIsClosed(@TempDir Path folder) throws IOException {
        try (ItemIndex index = ItemIndex.create(folder, PropertyEditors.builtIn())) {
            index.commit(checkpoint(1, put(index, "first")));
            List<Path> files;
            try (PinnedCommit pinned = index.pin()) {
                files = pinned.files();
                index.commit(checkpoint(2, put(index, "second")));
                index.refresh();

                assertThat(files).allMatch(Files::exists);
                assertThat(pinned.verify()).isEqualTo(1);
                assertThat(pinned.checkpoint().cursor().position()).isEqualTo(1);
            }
            assertThat(files).noneMatch(Files::exists);
        }
    }

    @Test
    void itemsThatDoNotAddUpToTheDigestAreFound(@TempDir Path folder) throws IOException {
        try (ItemIndex index = ItemIndex.create(folder, PropertyEditors.builtIn())) {
            index.commit(checkpoint(1, put(index, "first") + 1));

            try (PinnedCommit pinned = index.pin()) {
                assertThatThrownBy(pinned::verify)
                        .isInstanceOf(DamagedIndex.class)
                        .hasMessageContaining("do not add up");
            }
        }
    }

    @Test
    void aFlippedBitInAnyFileIsFound(@TempDir Path folder) throws IOException {
        try (ItemIndex index = ItemIndex.create(folder, PropertyEditors.builtIn())) {
            index.commit(checkpoint(1, put(index, "first")));

            try (PinnedCommit pinned = index.pin()) {
                assertThat(pinned.files()).hasSizeGreaterThan(1);
                for (Path file : pinned.files()) {
                    flip(file);
                    assertThatThrownBy(pinned::verify).as("%s", file).isInstanceOf(DamagedIndex.class);
                    flip(file);
                }
                assertThat(pinned.verify()).isEqualTo(1);
            }
        }
    }

    /** Replaces the index's one item, and returns the digest. */
    private static long put(ItemIndex index, String text) throws IOException {
        ReplicatedItem item = new ReplicatedItem(
                ItemKind.DICTIONARY_ITEM,
                DictionaryItem.id("word"),
                Json.bytes(new DictionaryItem("word", Map.of("en-US", text))));
        index.put(item, Summary.of(item), SiteState.EMPTY.schema());
        return item.fingerprint();
    }

    private static Checkpoint checkpoint(long position, long digest) {
        return new Checkpoint(new Cursor(UUID.randomUUID(), position, UUID.randomUUID()), digest, 0);
    }

    /** The last byte that the file's checksum covers, before its footer. */
    private static void flip(Path path) throws IOException {
        try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "rw")) {
            long at = file.length() - org.apache.lucene.codecs.CodecUtil.footerLength() - 1;
            file.seek(at);
            int old = file.read();
            file.seek(at);
            file.write(old ^ 1);
        }
    }
}
