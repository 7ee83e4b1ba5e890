package antumbra.delivery;

import static antumbra.harness.SharedCluster.EDITOR;
import static antumbra.harness.SharedCluster.site;
import static antumbra.harness.SharedCluster.unique;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import antumbra.harness.Export;
import antumbra.harness.SharedCluster;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LimitsTest {
    @Test
    void aPageOfResultsHasALimitButOnlyWhatIsServedCountsTowardsItsSize() {
        Export export = new Export();
        String word = unique("tide");
        UUID root = export.page(null, unique("Archive"), "");
        IntStream.range(0, 10_001)
                .forEach(i -> export.page(root, "Day " + i, i < 1001 ? word + " ".repeat(35_000) + "." : ""));
        export.into(EDITOR);
        await().until(() -> site().item(root).status() == 200);
        try {
            assertThat(site(root).content("?take=10001").text()).contains("at most 10000 items");
            assertThat(site(root).content("?take=1001").text()).contains("at most 32 MB");
            assertThat(site(root)
                            .content("?take=10000&fields=properties%5Bnone%5D")
                            .ok()
                            .get("items"))
                    .hasSize(10_000);
            assertThat(site(root).get("/api/v1/search?take=1001&q=" + word).text())
                    .contains("at most 1000 hits");
        } finally {
            EDITOR.delete(root);
            await().until(() -> SharedCluster.REPLICAS.stream()
                    .allMatch(replica -> replica.at(EDITOR.head()).item(root).status() == 404));
        }
    }

    @Test
    void aLongUrlOrListOfValuesIsRefusedByName() {
        assertThat(site().content("/items?" + ("id=" + UUID.randomUUID() + "&").repeat(500))
                        .text())
                .contains("at most 16 KB");
        assertThat(site().content("?filter=name:" + "a,".repeat(201)).text()).contains("at most 200 values");
    }
}
