package antumbra.delivery;

import static antumbra.harness.SharedCluster.EDITOR;
import static antumbra.harness.SharedCluster.site;
import static antumbra.harness.SharedCluster.unique;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import antumbra.harness.Export;
import antumbra.harness.SharedCluster;
import antumbra.test.Http;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LimitsTest {
    @Test
    void aPageOfHitsHasALimit() {
        Export export = new Export();
        String word = unique("tide");
        UUID root = export.page(null, unique("Archive"), "");
        IntStream.range(0, 1001).forEach(i -> export.page(root, "Day " + i, word));
        export.into(EDITOR);
        await().until(() -> site().item(root).status() == 200);
        try {

            assertThat(site(root).get("/api/v1/search?take=1001&q=" + word).text())
                    .contains("at most 1000 hits");
        } finally {
            EDITOR.delete(root);
            await().until(() -> SharedCluster.REPLICAS.stream()
                    .allMatch(replica -> replica.at(EDITOR.head()).item(root).status() == 404));
        }
    }

    @Test
    void onlyWhatIsServedCountsTowardsAnAnswersSize() {
        String type = EDITOR.type("table:Unknown", "many:MultiNodeTreePicker");
        UUID page = EDITOR.page(type, null, unique("Page"), "{'table':'umb://%s'}", "x".repeat(200_000));
        UUID list = EDITOR.page(type, page, "List", "{'many':'%s'}", (page + ",").repeat(200));

        assertThat(site().item(list + "?expand=$all").text()).contains("at most 32 MB");
        assertThat(site().item(list + "?expand=$all&fields=" + Http.encode("properties[many[properties[many]]]"))
                        .ok()
                        .at("/properties/many"))
                .hasSize(200);
        EDITOR.delete(page);
    }

    @Test
    void aLongUrlOrListOfValuesIsRefusedByName() {
        assertThat(site().content("/items?" + ("id=" + UUID.randomUUID() + "&").repeat(500))
                        .text())
                .contains("at most 16 KB");
        assertThat(site().content("?filter=name:" + "a,".repeat(201)).text()).contains("at most 200 values");
    }
}
