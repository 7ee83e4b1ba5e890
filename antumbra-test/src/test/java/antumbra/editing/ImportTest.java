package antumbra.editing;

import static antumbra.harness.SharedCluster.EDITOR;
import static antumbra.harness.SharedCluster.site;
import static antumbra.harness.SharedCluster.unique;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import antumbra.harness.Export;
import antumbra.harness.Zips;
import antumbra.test.Http;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ImportTest {
    private final Export export = new Export();
    private final UUID root = export.page(null, unique("Imported"), "Front page");
    private final UUID child = export.page(root, "Tide Tables", "High water at noon");

    @Test
    void goesLiveAtOnePositionAndARepeatChangesNothing() {
        IntStream.range(0, 450).forEach(i -> export.page(child, "Day " + i, "Calm"));
        long before = EDITOR.head();

        assertThat(export.into(EDITOR)).isEqualTo(before + 1);
        assertThat(site(root).item("tide-tables").ok().at("/properties/title").asText())
                .isEqualTo("High water at noon");
        assertThat(site(root).content("?take=0").ok().get("total").asInt()).isEqualTo(451);

        JsonNode again = EDITOR.importZip(Zips.of(export.files), "");
        assertThat(again.get("position").asLong()).isEqualTo(before + 1);
        assertThat(again.at("/summary/documents")).isEqualTo(Http.json("{'created':0,'changed':0,'unchanged':452}"));
        EDITOR.delete(root);
    }

    @Test
    void aLaterExportChangesAndMovesPages() {
        export.into(EDITOR);
        UUID section = export.page(root, "Sea", "All about it");
        export.edit(child, "noon", "dusk");
        export.edit(child, root.toString(), section.toString());

        export.into(EDITOR);

        assertThat(site(root)
                        .item("sea/tide-tables")
                        .ok()
                        .at("/properties/title")
                        .asText())
                .isEqualTo("High water at dusk");
    }

    @Test
    void aDryRunCountsAndChangesNothing() {
        long before = EDITOR.head();

        JsonNode report = EDITOR.importZip(Zips.of(export.files), "?dryRun=true");

        assertThat(report.get("state").asText()).isEqualTo("done");
        assertThat(report.at("/summary/documents/created").asInt()).isEqualTo(2);
        assertThat(EDITOR.head()).isEqualTo(before);
        assertThat(EDITOR.api().get("/api/v1/document-types/" + export.type).status())
                .isEqualTo(404);
    }

    @Test
    void oneBadFileFailsAllOfItByName() {
        export.edit(child, "</Properties>", "");
        long before = EDITOR.head();

        JsonNode report = EDITOR.importZip(Zips.of(export.files), "");

        assertThat(report.get("state").asText()).isEqualTo("failed");
        assertThat(report.get("errors").toString()).contains(child + ".config");
        assertThat(EDITOR.head()).isEqualTo(before);
        assertThat(site().item(root).status()).isEqualTo(404);
    }

    @Test
    void aBrokenZipIsRefusedAtOnce() {
        byte[] zip = Zips.of(export.files);
        long before = EDITOR.head();

        for (byte[] broken : List.of(
                Arrays.copyOf(zip, zip.length / 2),
                "not a zip".getBytes(UTF_8),
                new byte[0],
                Zips.of(Map.of("notes.txt", "")))) {
            Http.Reply reply = EDITOR.upload(broken, "");
            assertThat(reply.status()).as(reply.text()).isEqualTo(400);
            assertThat(reply.json().get("detail").asText()).containsIgnoringCase("zip");
        }
        assertThat(EDITOR.head()).isEqualTo(before);
    }

    @Test
    void aValueOfAnUnknownEditorIsServedWhole() {
        export.files.replaceAll((name, text) -> text.replace("Umbraco.TextArea", "Our.TideChart"));
        String chart = "{\"unit\":\"m\",\"heights\":[4.10,0.000000000000000000001],\"note\":null}";
        export.edit(child, "High water at noon", chart);

        export.into(EDITOR);

        assertThat(site().item(child).text())
                .contains("\"title\":" + chart.replace("0.000000000000000000001", "1E-21"));
    }
}
