package antumbra.transfer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import antumbra.content.PropertyValue;
import antumbra.content.Variant;
import antumbra.store.documents.ImportedDocument;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ContentImportTest {
    private static final String NAMES =
            "<NodeName Default='Fish'><Name Culture='en-us'>Fish</Name><Name Culture='SV-SE'>Räkor</Name></NodeName>";
    private static final String STATES =
            "<Published Default='%s'><Published Culture='en-US'>False</Published><Published Culture='sv-se'>True</Published></Published>";

    @TempDir
    Path folder;

    private final Fixture site = Fixture.site();

    @Test
    void publishesOnlyThePublishedLanguages() throws IOException {
        site.page(
                "fish",
                NAMES + STATES.formatted(true),
                "<title><Value Culture='en-us'>Secret</Value><Value Culture='sv-se'>Hej</Value></title>"
                        + Fixture.value("count", "3"));
        ImportedDocument fish = plan().document("fish");

        assertThat(fish.draft().variants()).hasSize(2);
        assertThat(fish.published().variants())
                .containsExactly(new Variant("sv-SE", "Räkor", "raekor", Instant.parse("2024-03-15T10:30:00Z")));
        assertThat(fish.published().values())
                .extracting(PropertyValue::culture, value -> value.value().toString())
                .containsExactly(tuple(null, "3"), tuple("sv-SE", "\"Hej\""));
    }

    @Test
    void aWithdrawnDocumentIsPublishedInNoLanguage() throws IOException {
        site.page("fish", NAMES + STATES.formatted(false), "");
        assertThat(plan().document("fish").published()).isNull();
    }

    @Test
    void keepsOrderDatesTemplateAndAddress() throws IOException {
        site.page(
                "home",
                "<SortOrder>4</SortOrder><UpdateDate>2025-01-02T03:04:05+01:00</UpdateDate><Template>front</Template>",
                Fixture.value("umbracoUrlName", "Start Here"));
        ImportedDocument home = plan().document("home");

        assertThat(home.sortOrder()).isEqualTo(4);
        assertThat(home.createDate()).isEqualTo("2024-03-15T10:30:00Z");
        assertThat(home.published().template()).isEqualTo("front");
        assertThat(home.published().variants())
                .containsExactly(new Variant(null, "home", "start-here", Instant.parse("2025-01-02T02:04:05Z")));
    }

    @Test
    void flagsOnlyTheTopOfATrashedBranch() throws IOException {
        site.page("top", "<Trashed Parent='" + Fixture.key("gone") + "'>true</Trashed>", "")
                .page("leaf", Fixture.under("top") + "<Trashed Parent='" + Fixture.key("top") + "'>true</Trashed>", "");
        assertThat(plan().documents())
                .extracting(ImportedDocument::id, ImportedDocument::parentId, ImportedDocument::trashed)
                .containsExactly(
                        tuple(Fixture.key("top"), Fixture.key("gone"), true),
                        tuple(Fixture.key("leaf"), Fixture.key("top"), false));
    }

    @Test
    void theTopsOfBranchesWithPublicAccessRulesAreProtected() throws IOException {
        site.page("open", "<PublicAccess/>", "")
                .page("members", Fixture.under("open"), "")
                .page("minutes", Fixture.under("members"), "")
                .page("staff", "<PublicAccess><Rule>Staff</Rule></PublicAccess>", "")
                .add("PublicAccess/members.config", "<PublicAccess Key='" + Fixture.key("members") + "'/>");
        Planned planned = plan();

        assertThat(planned.documents())
                .filteredOn(document -> Boolean.TRUE.equals(document.restricted()))
                .extracting(ImportedDocument::id)
                .containsExactlyInAnyOrder(Fixture.key("members"), Fixture.key("staff"));
        assertThat(planned.document("open").restricted())
                .as("uSync cannot say that a page is not protected")
                .isNull();
    }

    @Test
    void keepsUnsuitableValuesRawAndDropsBlankOnes() throws IOException {
        site.page(
                        "a",
                        "",
                        Fixture.value("count", "many")
                                + Fixture.value("title", " ")
                                + Fixture.value("day", "25/12/2024"))
                .page("b", "", Fixture.value("gone", " kept "));
        Planned planned = plan();

        assertThat(planned.documents())
                .flatExtracting(document -> document.draft().values())
                .extracting(PropertyValue::alias, value -> value.value().asText())
                .containsExactly(tuple("count", "many"), tuple("day", "2024-12-25T00:00:00Z"), tuple("gone", " kept "));
        Planned.assertSays(planned.warnings(), "Content/a.config", "count", "'many'");
        Planned.assertSays(planned.warnings(), "Content/b.config", "gone", "no such property");
    }

    @Test
    void typesAndParentsMayBeOnTheSite() throws IOException {
        Path zip = new Fixture().page("child", Fixture.under("home"), "").zip(folder);
        Planned planned = Planned.from(zip, plan().schema(), Set.of(Fixture.key("home")));
        assertThat(planned.document("child").parentId()).isEqualTo(Fixture.key("home"));
    }

    @Test
    void reportsEveryFaultAtOnceWithItsFile() throws IOException {
        site.page("orphan", Fixture.under("gone"), "")
                .page("loop", Fixture.under("loop"), "")
                .page("typeless", "<ContentType>gone</ContentType>", "")
                .page("child", Fixture.under("typeless"), "")
                .page("foreign", "", "<title><Value Culture='fi'>Hei</Value></title>")
                .page("created", "<CreateDate>01/02/2024</CreateDate>", "")
                .page("dated", "", Fixture.value("day", "03/04/2024"))
                .page("nul", "", "<title><Value>&#0;</Value></title>")
                .page("markup", "", "<title><Value><p>Hi</p></Value></title>")
                .add("PublicAccess/lost.config", "<PublicAccess Key='" + Fixture.key("gone") + "'/>");
        List<String> errors = plan().errors();

        Planned.assertSays(errors, "Content/orphan.config", Fixture.key("gone").toString());
        Planned.assertSays(errors, "Content/loop.config", "loop that");
        Planned.assertSays(errors, "Content/typeless.config", "'gone'");
        Planned.assertSays(errors, "Content/foreign.config", "'fi'");
        Planned.assertSays(errors, "Content/created.config", "'01/02/2024' is ambiguous");
        Planned.assertSays(errors, "Content/dated.config", "'03/04/2024' is ambiguous");
        Planned.assertSays(errors, "Content/nul.config", "not well-formed");
        Planned.assertSays(errors, "Content/markup.config", "CDATA");
        Planned.assertSays(errors, "PublicAccess/lost.config", "not in the export");
        assertThat(errors).hasSize(9);
    }

    @Test
    void refusesATreeThatIsTooDeep() throws IOException {
        IntStream.rangeClosed(1, 101).forEach(i -> site.page("p" + i, i == 1 ? "" : Fixture.under("p" + (i - 1)), ""));
        assertThat(plan().errors()).singleElement().asString().contains("p101.config", "100 levels");
    }

    @Test
    void pagesAreBoundedAndPutParentsFirst() throws IOException {
        site.page("z", "", "");
        IntStream.range(0, 450).forEach(i -> site.page("p" + i, Fixture.under("z"), ""));
        Planned planned = plan();

        assertThat(planned.pages()).extracting(List::size).containsExactly(200, 200, 51);
        assertThat(planned.documents().get(0).id()).isEqualTo(Fixture.key("z"));
    }

    @Test
    void errorsAreBounded() throws IOException {
        IntStream.range(0, 230).forEach(i -> site.page("p" + i, Fixture.under("gone"), ""));
        assertThat(plan().errors()).hasSize(201).endsWith("and 30 more");
    }

    private Planned plan() throws IOException {
        return Planned.from(site.zip(folder));
    }
}
