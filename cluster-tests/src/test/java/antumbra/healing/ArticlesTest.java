package antumbra.healing;

import antumbra.harness.Blocks;
import antumbra.test.Editor;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;

/** A type of page that can be made large in many ways. */
abstract class ArticlesTest extends HealingTest {
    static String article;
    static String element;

    @BeforeAll
    static void createTypes() {
        element = editor.typeWith(
                "'element':true",
                "{'alias':'text','editor':'Umbraco.RichText'},{'alias':'tags','editor':'Umbraco.Tags'},{'alias':'rows','editor':'Umbraco.BlockList'}");
        article = editor.type(
                "title:TextArea",
                "summary:TextArea",
                "body:RichText",
                "more:RichText",
                "notes:MarkdownEditor",
                "tags:Tags",
                "rows:BlockList");
    }

    /** Each field is saved by a request of its own. */
    UUID publish(String name, Map<String, ?> values) {
        UUID id = editor.create(article, root, name, "{}");
        values.forEach((alias, value) -> editor.api()
                .send("PATCH", Editor.DOCUMENTS + id, Map.of("values", Map.of(alias, value)))
                .ok());
        editor.publish(id);
        return id;
    }

    static JsonNode blocks(int count, String text) {
        ObjectNode block = new Blocks(editor).of(element, "{'text':'%s'}", text);
        return Blocks.list(IntStream.range(0, count)
                .mapToObj(i -> block.deepCopy().put("key", UUID.randomUUID().toString()))
                .toArray(JsonNode[]::new));
    }

    static <T> List<CompletableFuture<T>> atOnce(int count, Supplier<T> work) {
        return IntStream.range(0, count)
                .mapToObj(i -> CompletableFuture.supplyAsync(work, task -> new Thread(task).start()))
                .toList();
    }
}
