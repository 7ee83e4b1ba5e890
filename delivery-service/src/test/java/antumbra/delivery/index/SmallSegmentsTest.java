package antumbra.delivery.index;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.apache.lucene.document.StoredField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SmallSegmentsTest {
    private final Random random = new Random(1);

    @TempDir
    Path folder;

    private SmallSegments directory;
    private IndexWriter writer;

    @BeforeEach
    void open() throws IOException {
        directory = new SmallSegments(folder);
        writer = new IndexWriter(directory, new IndexWriterConfig());
    }

    @AfterEach
    void close() throws IOException {
        writer.rollback();
        directory.close();
    }

    private void add(int bytes) throws IOException {
        byte[] body = new byte[bytes];
        random.nextBytes(body);
        if (directory.outgrownBy(bytes)) {
            writer.flush();
        }
        writer.addDocument(List.of(new StoredField("body", body)));
    }

    @Test
    void aSmallBatchTouchesTheDiskOnlyWhenItIsCommitted() throws IOException {
        add(2000);
        assertThat(folder.toFile().list()).containsExactly("write.lock");

        writer.commit();

        assertThat(directory.listCachedFiles()).isEmpty();
        try (DirectoryReader onDisk = DirectoryReader.open(directory.getDelegate())) {
            assertThat(onDisk.numDocs()).isOne();
        }
    }

    @Test
    void aLargeBatchThatBeginsWithASmallItemGoesToDisk() throws IOException {
        add(2000);
        for (int i = 0; i < 100; i++) {
            add(100_000);
        }

        assertThat(directory.ramBytesUsed()).isLessThan(2 << 20);
        assertThat(directory.getDelegate().listAll()).anyMatch(name -> name.endsWith(".fdt"));
    }
}
