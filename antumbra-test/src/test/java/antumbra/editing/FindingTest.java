package antumbra.editing;

import static antumbra.harness.SharedCluster.EDITOR;
import static antumbra.test.Editor.DOCUMENTS;
import static antumbra.test.Editor.MEDIA;
import static org.assertj.core.api.Assertions.assertThat;

import antumbra.harness.SharedCluster;
import antumbra.test.Http;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import org.junit.jupiter.api.Test;

/** How an editor finds a page or a picture. */
class FindingTest {
    private final String word = SharedCluster.unique("word");

    @Test
    void documentsAreFoundByAnyLanguagesDraftNameOrById() {
        String type = EDITOR.typeWith("'variesByCulture':true", "");
        UUID root = EDITOR.create(type, null, "The " + word, "{}");
        UUID child = EDITOR.create(type, root, word + " at 100%", "{}");
        UUID grandchild = EDITOR.create(type, child, "Island", "{}");
        EDITOR.translate(grandchild, "sv-SE", "Stora Ön " + word, "{}");

        assertThat(search(DOCUMENTS, word.toUpperCase(Locale.ROOT)))
                .containsExactly("" + child, "" + root, "" + grandchild);
        assertThat(search(DOCUMENTS, "ön " + word)).containsExactly("" + grandchild);
        assertThat(search(DOCUMENTS, word + "%")).isEmpty();
        assertThat(search(DOCUMENTS, "sv-se/")).isEmpty();
        assertThat(search(DOCUMENTS, " ")).isEmpty();
        JsonNode first = EDITOR.api().get(DOCUMENTS + "search?take=1&q=" + word).ok();
        assertThat(first.get("total").asInt()).isEqualTo(3);
        assertThat(first.get("items"))
                .isEqualTo(EDITOR.api()
                        .get("/api/v1/documents?parentId=" + root)
                        .ok()
                        .get("items"));
        assertThat(EDITOR.api()
                        .get(DOCUMENTS + "search?q=%00")
                        .json()
                        .get("field")
                        .asText())
                .isEqualTo("q");

        assertThat(EDITOR.api().get(DOCUMENTS + grandchild + "/ancestors").each("/id"))
                .containsExactly("" + root, "" + child);
        assertThat(EDITOR.api().get(DOCUMENTS + root + "/ancestors").ok()).isEmpty();

        EDITOR.act(child, "trash", "{}");
        assertThat(search(DOCUMENTS, word)).containsExactly("" + root);
        assertThat(EDITOR.api().get(DOCUMENTS + "search?q=" + grandchild).each("/state"))
                .containsExactly("trashed");
    }

    @Test
    void mediaIsFoundByNameOrById() {
        UUID folder = EDITOR.folder(null, "The " + word);
        UUID inner = EDITOR.folder(folder, word + " pictures");
        assertThat(search(MEDIA, word.toUpperCase(Locale.ROOT))).containsExactly("" + inner, "" + folder);
        EDITOR.api().post(MEDIA + folder + "/trash", "{}").ok();
        assertThat(search(MEDIA, word)).isEmpty();
        assertThat(search(MEDIA, "" + inner)).containsExactly("" + inner);
    }

    private static List<String> search(String route, String text) {
        return EDITOR.api().get(route + "search?q=" + Http.encode(text)).each("/id");
    }
}
