package antumbra.delivery.search;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import antumbra.delivery.index.Analyzers;
import antumbra.delivery.index.SearchFields;
import antumbra.model.Rejection;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.store.ByteBuffersDirectory;

/** What a visitor types: Lucene can run it, and a looser search never finds less. */
public final class SearchFuzz {
    public static final int LONGEST = 500;
    public static final int MOST_MILLIS = 500;

    private static final List<String> TEXTS = List.of(
            "The ferry's \"late crossing\" harb*",
            "l'été à Köln 3.14 x-15",
            "東京の図書館 カタカナ 한국어",
            "„Библиотека“ مكتبة lighthuose");
    private static final List<SearchFields> FIELDS = Stream.of("en-US", "fr", "ru", "ar", "tr", "ja")
            .map(SearchFields::variant)
            .toList();
    private static final IndexSearcher SEARCHER = searcher();

    private SearchFuzz() {}

    public static List<String> seeds() {
        return TEXTS;
    }

    public static void check(byte[] input) throws IOException {
        try {
            SearchQuery query = new SearchQuery(new String(input, UTF_8));
            List<Integer> found = new ArrayList<>();
            for (SearchQuery.Looseness looseness : SearchQuery.Looseness.values()) {
                found.add(SEARCHER.count(query.in(FIELDS.get(input.length % FIELDS.size()), looseness)));
            }
            assertThat(found).isSorted();
        } catch (Rejection refused) {
            assertThat(refused).hasMessageStartingWith("q: a search can");
        }
    }

    private static IndexSearcher searcher() {
        try (IndexWriter writer =
                new IndexWriter(new ByteBuffersDirectory(), new IndexWriterConfig(Analyzers.BY_FIELD))) {
            for (String text : TEXTS) {
                writer.addDocument(FIELDS.stream()
                        .flatMap(fields -> Stream.of(fields.name(), fields.text()))
                        .map(field -> new TextField(field, text, Field.Store.NO))
                        .toList());
            }
            return new IndexSearcher(DirectoryReader.open(writer));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
