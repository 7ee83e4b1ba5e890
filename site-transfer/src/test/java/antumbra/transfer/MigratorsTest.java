package antumbra.transfer;

import static org.assertj.core.api.Assertions.assertThat;

import antumbra.editors.RawEditor;
import antumbra.model.Ids;
import antumbra.model.Json;
import antumbra.schema.DataType;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MigratorsTest {
    private static final String NESTED =
            "Id='Umbraco.NestedContent' Configuration='{\"ContentTypes\":[{\"ncAlias\":\"slide\"}],\"MaxItems\":4}'";
    private static final String GRID =
            "Id='Umbraco.Grid' Configuration='{\"Items\":{\"columns\":12,\"layouts\":[{\"name\":\"Half and half\",\"areas\":[{\"grid\":8},{\"grid\":4}]}]}}'";
    private static final String MEDIA = OtherFormats.udi("media", "quay");

    @TempDir
    Path folder;

    private Planned planned;

    @Test
    void nestedContentBecomesBlocksAndSoDoesWhatIsNestedInIt() throws IOException {
        String inner = Json.write(("[{'ncContentTypeAlias':'slide','image':'" + MEDIA
                        + "','text':'<a href=\\'/{localLink:2}#a\\'>a</a>'}]")
                .replace('\'', '"'));
        JsonNode value = migrate(
                "[{\"key\":\"" + Fixture.key("slide") + "\",\"name\":\"1\",\"ncContentTypeAlias\":\"slide\",\"more\":"
                        + inner + "}]",
                NESTED);
        DataType type = planned.schema().dataType(Fixture.key("own"));

        assertThat(type.editor()).isEqualTo("Umbraco.BlockList");
        assertThat(type.configuration().at("/validationLimit/max").asInt()).isEqualTo(4);
        assertThat(type.configuration().at("/blocks/0/contentElementTypeKey").asText())
                .isEqualTo(planned.schema().documentType("slide").id().toString());
        assertThat(value.at("/layout/Umbraco.BlockList/0/contentKey").asText())
                .isEqualTo(Fixture.key("slide").toString());
        JsonNode values = value.at("/contentData/0/values/0/value/contentData/0/values");
        assertThat(values.at("/0/value/0/mediaKey").asText())
                .isEqualTo(Fixture.key("quay").toString());
        assertThat(values.at("/1/value").asText())
                .isEqualTo("<a href=\"/{localLink:%s}#a\" type=\"document\">a</a>", Fixture.key("child"));
        assertThat(planned.warnings()).anyMatch(warning -> warning.contains("links to " + Fixture.key("quay")));
    }

    @Test
    void aGridBecomesRowsWithAreasAndLosesNoControl() throws IOException {
        JsonNode value = migrate(
                ("{'sections':[{'grid':12,'rows':[{'name':'Half and half','config':{'class':'dark'},'areas':[{'controls':[{'editor':{'alias':'rte'},'value':'<p>a</p>'},]},"
                                + "{'controls':[{'editor':{'alias':'media'},'value':{'udi':'" + MEDIA
                                + "','altText':'Quay'}},{'editor':{'alias':'macro'},'value':{'macroAlias':'Form'}}]}]},"
                                + "{'name':'Removed','areas':[{'controls':[{'editor':{'alias':'headline'},'value':'Kept'}]}]}]}]}")
                        .replace('\'', '"'),
                GRID);

        assertThat(value.get("contentData")
                        .valueStream()
                        .map(block -> planned.schema()
                                .contentType(UUID.fromString(
                                        block.get("contentTypeKey").asText()))
                                .alias()))
                .containsExactly(
                        "gridRow_halfAndHalf",
                        "gridEditor_rte",
                        "gridEditor_media",
                        "gridEditor_other",
                        "gridEditor_headline");
        assertThat(value.at("/layout/Umbraco.BlockGrid/0/areas")
                        .valueStream()
                        .map(area -> area.get("items").size()))
                .containsExactly(1, 2);
        assertThat(value.at("/layout/Umbraco.BlockGrid/0/areas").findValuesAsText("columnSpan"))
                .containsExactly("8", "4", "4");
        assertThat(planned.schema()
                        .dataType(Fixture.key("own"))
                        .configuration()
                        .at("/blocks/0/areas")
                        .findValuesAsText("columnSpan"))
                .containsExactly("8", "4");
        assertThat(value.at("/settingsData/0/values/0/value/class").asText()).isEqualTo("dark");
        assertThat(String.join("\n", planned.warnings()))
                .contains("macros in grids", "'Removed' is not in its data type");
    }

    @Test
    void oldBlocksInTinyMceTextGetTheCurrentForm() throws IOException {
        String udi = OtherFormats.udi("element", "block");
        String key = Fixture.key("block").toString();
        JsonNode value = migrate(
                ("{'markup':'<umb-rte-block data-content-udi=\\'%1$s\\'></umb-rte-block>','blocks':{'layout':{'Umbraco.TinyMCE':[{'contentUdi':'%1$s'}]},'contentData':[{'udi':'%1$s','contentTypeKey':'%2$s','image':'%3$s'}]}}")
                        .formatted(udi, Ids.derive("documenttype", "slide"), MEDIA)
                        .replace('\'', '"'),
                "Id='Umbraco.TinyMCE'");

        assertThat(planned.schema().dataType(Fixture.key("own")).editor()).isEqualTo("Umbraco.RichText");
        assertThat(value.get("markup").asText()).contains("data-content-key=\"" + key);
        assertThat(value.findValuesAsText("contentKey")).containsExactly(key, key);
        assertThat(value.at("/blocks/contentData/0/values/0/value/0/mediaKey").asText())
                .isEqualTo(Fixture.key("quay").toString());
    }

    @Test
    void aBlockOfAnUnknownTypeAndALinkByAnUnknownNumberAreNamed() throws IOException {
        migrate(
                ("{'markup':'<a href=\\'/{localLink:1234}\\'>a</a>','blocks':{'layout':{'Umbraco.TinyMCE':[{'contentUdi':'%1$s'}]},'contentData':[{'udi':'%1$s','contentTypeKey':'%2$s'}]}}")
                        .formatted(OtherFormats.udi("element", "block"), Fixture.key("gone"))
                        .replace('\'', '"'),
                "Id='Umbraco.TinyMCE'");

        assertThat(String.join("\n", planned.warnings()))
                .contains("localLink:1234", "no element type " + Fixture.key("gone"));
    }

    @Test
    void anUnknownEditorKeepsItsValue() throws IOException {
        assertThat(migrate("{\"a\": 1.50}", "Id='Our.Chart'").asText()).isEqualTo("{\"a\": 1.50}");
        assertThat(planned.schema().dataType(Fixture.key("own")).editor()).isEqualTo(RawEditor.ALIAS);
        assertThat(planned.warnings()).anyMatch(warning -> warning.contains("'Our.Chart' is unknown"));
    }

    @Test
    void contentAloneIsMigratedToTheSitesEditor() throws IOException {
        String items = "[{\"ncContentTypeAlias\":\"slide\",\"text\":\"a\"}]";
        JsonNode withSchema = migrate(items, NESTED);
        Map<String, String> files = OtherFormats.packageXml(items, NESTED);
        files.compute("package.xml", (name, xml) -> xml.replaceFirst("(?s)<DocumentTypes>.*</DataTypes>", ""));

        assertThat(Planned.from(OtherFormats.zip(files, folder), planned.schema(), Set.of())
                        .document("home")
                        .draft()
                        .values()
                        .get(0)
                        .value())
                .isEqualTo(withSchema);
    }

    private JsonNode migrate(String value, String dataType) throws IOException {
        planned = Planned.from(OtherFormats.zip(OtherFormats.packageXml(value, dataType), folder));
        return planned.document("home").draft().values().get(0).value();
    }
}
