package antumbra.transfer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import antumbra.schema.ContentType;
import antumbra.schema.Domain;
import antumbra.schema.Language;
import antumbra.schema.PropertyGroup;
import antumbra.schema.PropertyType;
import antumbra.schema.Schema;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SchemaImportTest {
    @TempDir
    Path folder;

    private final Fixture site = Fixture.site();

    @Test
    void readsAnOldTypeWithAParentAndCaptionsOnly() throws IOException {
        site.add(
                "ContentTypes/news.config",
                Fixture.type(
                        "news",
                        "<Master>PAGE</Master><AllowAtRoot>True</AllowAtRoot><Folder>Our+Pages</Folder><Variations>CultureAndSegment</Variations>",
                        "<Structure><ContentType SortOrder='1'>news</ContentType><ContentType SortOrder='0'>page</ContentType></Structure>"
                                + "<Tabs><Tab><Caption>Main Text</Caption><SortOrder>2</SortOrder></Tab></Tabs><GenericProperties>"
                                + Fixture.property(
                                        "code",
                                        "text",
                                        "<Tab>Main Text</Tab><Mandatory>TRUE</Mandatory><Validation>^a+$</Validation>")
                                + "</GenericProperties>"));
        Planned planned = plan();
        ContentType news = planned.schema().documentType("news");

        assertThat(planned.errors()).isEmpty();
        assertThat(news.compositions()).containsExactly(Fixture.key("page"));
        assertThat(news.allowedChildren()).containsExactly(Fixture.key("page"), Fixture.key("news"));
        assertThat(news.groups()).containsExactly(new PropertyGroup("mainText", "Main Text", false, 2));
        assertThat(news.folder()).isEqualTo("Our Pages");
        assertThat(List.of(news.allowedAtRoot(), news.variesByCulture(), news.variesBySegment()))
                .containsOnly(true);
        assertThat(news.properties())
                .extracting(PropertyType::group, PropertyType::mandatory, PropertyType::pattern)
                .containsExactly(tuple("mainText", true, "^a+$"));
    }

    @Test
    void keepsAConfigurationWholeAndCanonicalisesCultures() throws IOException {
        site.add(
                "DataTypes/own.config",
                Fixture.dataType("own", "Own.Editor", "{\"Max\": 1.50, \"Items\": [{\"id\": 1},]}"));
        Schema schema = plan().schema();

        assertThat(schema.dataType(Fixture.key("own")).configuration())
                .hasToString("{\"Max\":1.50,\"Items\":[{\"id\":1}],\"exportedEditor\":\"Own.Editor\"}");
        assertThat(schema.languages())
                .extracting(Language::culture, Language::isDefault, Language::fallback)
                .containsExactly(tuple("en-US", true, null), tuple("sv-SE", false, "en-US"));
    }

    @Test
    void anUnsetCharacterSettingIsLeftUnset() throws IOException {
        site.add(
                "DataTypes/tags.config",
                Fixture.dataType("tags", "Umbraco.Tags", "{\"Group\": \"a\", \"Delimiter\": \"\\u0000\"}"));
        Planned planned = plan();

        assertThat(planned.errors()).isEmpty();
        assertThat(planned.schema().dataType(Fixture.key("tags")).configuration())
                .hasToString("{\"Group\":\"a\"}");
    }

    @Test
    void aRenameTombstoneMayShareItsKeyWithALiveItem() throws IOException {
        site.add("ContentTypes/zold.config", "<Empty Key='" + Fixture.key("page") + "' Alias='old' Change='Rename'/>");
        Planned planned = plan();

        assertThat(planned.schema().contentTypes())
                .extracting(ContentType::alias)
                .containsExactly("page");
        assertThat(planned.errors()).isEmpty();
        assertThat(planned.warnings()).isEmpty();
    }

    @Test
    void reportsEveryFaultAtOnceWithItsFile() throws IOException {
        site.add(
                        "ContentTypes/a.config",
                        Fixture.type("a", "<Compositions><Composition>gone</Composition></Compositions>", ""))
                .add(
                        "ContentTypes/b.config",
                        Fixture.type(
                                "b",
                                "",
                                "<GenericProperties>" + Fixture.property("x", "gone", "") + "</GenericProperties>"))
                .add("ContentTypes/ab.config", Fixture.type("ab", "<Parent>b</Parent>", ""))
                .add("ContentTypes/loop.config", Fixture.type("loop", "<Parent>loop</Parent>", ""))
                .add("DataTypes/twin.config", Fixture.dataType("text", "Umbraco.TextBox", ""))
                .add("DataTypes/nul.config", Fixture.dataType("nul", "Own", "{\"a\": \"x\\u0000\"}"))
                .add("DataTypes/half.config", Fixture.dataType("half", "Own", "{\"a\": \"\\ud800\"}"))
                .add("Languages/da.config", Fixture.language("da", "<Fallback>nb</Fallback>"));
        List<String> errors = plan().errors();

        Planned.assertSays(errors, "ContentTypes/a.config", "'gone'");
        Planned.assertSays(errors, "ContentTypes/b.config", Fixture.key("gone").toString());
        Planned.assertSays(errors, "ContentTypes/loop.config", "composed of itself");
        Planned.assertSays(errors, "DataTypes/twin.config", "text.config");
        Planned.assertSays(errors, "DataTypes/nul.config", "NUL");
        Planned.assertSays(errors, "DataTypes/half.config", "surrogate");
        Planned.assertSays(errors, "Languages/da.config", "'nb'");
        assertThat(errors).hasSize(7);
    }

    @Test
    void anAliasThatTheSiteUsesUnderAnotherKeyIsAnError() throws IOException {
        Path zip = new Fixture()
                .add("ContentTypes/page.config", "<ContentType Key='" + Fixture.key("other") + "' Alias='Page'/>")
                .zip(folder);
        Planned.assertSays(
                Planned.from(zip, plan().schema(), Set.of()).errors(),
                "ContentTypes/page.config",
                "'Page'",
                "another key");
    }

    @Test
    void whatPointsNowhereIsLeftOutWithAWarning() throws IOException {
        site.page("home", "", "")
                .add(
                        "ContentTypes/list.config",
                        Fixture.type("list", "", "<Structure><ContentType>gone</ContentType></Structure>"))
                .add("Domains/a.config", Fixture.domain("https://Example.test/sv/", "SV-se", "home"))
                .add("Domains/b.config", Fixture.domain("http://example.test/sv", "sv-SE", "home"))
                .add("Domains/lost.config", Fixture.domain("lost.test", "en-US", "gone"))
                .add("Domains/wild.config", Fixture.domain("*1234", "en-US", "home"));
        Planned planned = plan();

        assertThat(planned.errors()).isEmpty();
        assertThat(planned.schema().domains())
                .containsExactly(new Domain("example.test", "/sv", Fixture.key("home"), "sv-SE", 0));
        Planned.assertSays(planned.warnings(), "ContentTypes/list.config", "'gone'");
        Planned.assertSays(planned.warnings(), "Domains/lost.config", "lost.test");
        Planned.assertSays(planned.warnings(), "Domains/wild.config", "wildcard");
    }

    @Test
    void countsWhatIsNotCarriedOver() throws IOException {
        site.page("home", "", "")
                .add("Macros/a.config", "<Macro/>")
                .add("Macros/b.config", "<Macro/>")
                .add("Macros/c.config", "<Empty Change='Rename'/>")
                .add("Blueprints/a.config", Fixture.content("blueprint", "", ""))
                .add("Forms/a.config", "<Form/>")
                .add("Content/gone.config", "<Empty Change='Delete'/>");
        Planned planned = plan();

        assertThat(planned.documents()).hasSize(1);
        assertThat(planned.warnings())
                .containsExactly(
                        "Not imported: blueprints (1).",
                        "Not imported: deletions that the export records (1).",
                        "Not imported: items in Forms (1).",
                        "Not imported: macros (2).");
    }

    private Planned plan() throws IOException {
        return Planned.from(site.zip(folder));
    }
}
