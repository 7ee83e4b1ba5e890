package antumbra.bench;

import static org.assertj.core.api.Assertions.assertThat;

import antumbra.harness.Cluster;
import antumbra.harness.Machine;
import antumbra.queue.Sql;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.StringField;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.Term;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.postgresql.PGConnection;

/** What PostgreSQL and Lucene take for the bare work, with their defaults and none of our code. */
final class Baselines {
    private static final int ROUNDS = 2000;

    private Baselines() {}

    /** The median milliseconds for a durable commit, its notification and a read of the row. */
    static double commitNotifyRead(Cluster cluster) throws SQLException {
        cluster.execute("create table floor (id int primary key, body text); insert into floor values (1, '')");
        double[] millis = new double[ROUNDS];
        try (Connection writer = cluster.connect();
                Connection reader = cluster.connect()) {
            Sql.update(reader, "listen floor");
            for (int i = 0; i < ROUNDS; i++) {
                String text = Corpus.article(i).text();
                long began = System.nanoTime();
                Sql.one(writer, "update floor set body = ? returning pg_notify('floor', '')", row -> true, text);
                int heard = reader.unwrap(PGConnection.class).getNotifications(5000).length;
                String read = Sql.one(reader, "select body from floor", row -> row.getString(1));
                millis[i] = (System.nanoTime() - began) / 1e6;
                assertThat(List.of(heard, read)).containsExactly(1, text);
            }
        }
        return Report.percentile(millis, 50);
    }

    /** The median milliseconds for one update and a refresh, in an index of 1,000 articles. */
    static double updateAndRefresh() throws IOException {
        double[] millis = new double[ROUNDS];
        Path folder = Machine.newFolder("lucene");
        try (Directory directory = FSDirectory.open(folder);
                IndexWriter writer = new IndexWriter(directory, new IndexWriterConfig())) {
            for (int i = 0; i < 1000; i++) {
                writer.addDocument(fields(i, Corpus.article(i).text()));
            }
            DirectoryReader reader = DirectoryReader.open(writer);
            for (int i = 0; i < ROUNDS; i++) {
                List<Field> fields = fields(i % 1000, Corpus.article(1000 + i).text());
                long began = System.nanoTime();
                writer.updateDocument(new Term("id", "" + i % 1000), fields);
                DirectoryReader newer = DirectoryReader.openIfChanged(reader, writer);
                millis[i] = (System.nanoTime() - began) / 1e6;
                reader.close();
                reader = newer;
            }
            assertThat(reader.numDocs()).isEqualTo(1000);
            reader.close();
        }
        Machine.delete(folder);
        return Report.percentile(millis, 50);
    }

    /** The seconds for one thread to index, store and commit the articles' text, which it has in memory. */
    static double indexing(int documents) throws IOException {
        List<String> texts = IntStream.range(0, documents)
                .mapToObj(number -> Corpus.article(number).text())
                .toList();
        Path folder = Machine.newFolder("lucene");
        long began = System.nanoTime();
        try (Directory directory = FSDirectory.open(folder);
                IndexWriter writer = new IndexWriter(directory, new IndexWriterConfig())) {
            for (int number = 0; number < documents; number++) {
                writer.addDocument(fields(number, texts.get(number)));
            }
        }
        double seconds = (System.nanoTime() - began) / 1e9;
        Machine.delete(folder);
        return seconds;
    }

    private static List<Field> fields(int number, String text) {
        return List.of(
                new StringField("id", "" + number, Field.Store.YES), new TextField("text", text, Field.Store.YES));
    }
}
