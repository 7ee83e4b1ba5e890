package antumbra.transfer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import antumbra.content.DictionaryItem;
import antumbra.content.Variant;
import antumbra.schema.ContentType;
import antumbra.schema.Domain;
import antumbra.schema.PropertyGroup;
import antumbra.store.documents.ImportedDocument;
import antumbra.store.documents.ScheduleEntry;
import antumbra.store.documents.Switch;
import antumbra.transfer.export.ExportedFile;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class OtherFormatsTest {
    private static final String TEXT = "Id='Umbraco.TextBox'";

    @TempDir
    Path folder;

    @Test
    void readsDeployArtifactsOfAnyAge() throws IOException {
        Planned planned = plan(OtherFormats.deploy());
        ImportedDocument home = planned.document("home");
        ContentType page = planned.schema().documentType("page");

        assertThat(List.of(page.folder(), page.defaultTemplate(), page.allowedAtRoot(), page.groups()))
                .containsExactly("Pages", "Front", true, List.of(new PropertyGroup("mainText", "Main Text", true, 0)));
        assertThat(planned.schema().dataType(Fixture.key("many")).isOn("multiple"))
                .isTrue();
        assertThat(Stream.of(home.draft(), home.published())
                        .map(content -> content.variants().get(0).name() + " "
                                + content.values().get(0).value().asText() + " " + content.template()))
                .containsExactly("Hemma Kräftor null", "Hem Räkor Front");
        assertThat(home.createDate()).isEqualTo("2024-03-15T10:30:00Z");
        assertThat(home.restricted()).isTrue();
        assertThat(home.sortOrder()).isNull();
        assertThat(home.schedule())
                .containsExactly(new ScheduleEntry(
                        null, Switch.Direction.UNPUBLISH, Instant.parse("2091-01-01T09:00:00Z"), null, null));
        assertThat(planned.schema().domains()).extracting(Domain::name).containsExactly("hem.example");
        assertThat(planned.plan().media())
                .singleElement()
                .satisfies(item -> assertThat(item.content().path()).isEqualTo("media-file/abc/quay.jpg"));
        assertThat(planned.plan().siteFiles()).extracting(ExportedFile::path).containsExactly("site.css");
        assertThat(String.join("\n", planned.warnings()))
                .contains("member types (1)", "Razor files (1)", "another version of the type 'page'");
    }

    @Test
    void aProjectsOtherFilesDoNotHideItsExport() throws IOException {
        Map<String, String> files = OtherFormats.deploy();
        files.put("packages/Foo/content/config/foo.config", "<foo/>");
        files.put("script/vendor/script/a.js", "a");

        assertThat(plan(files).documents())
                .isEqualTo(plan(OtherFormats.deploy()).documents());
        assertThat(plan(files).plan().siteFiles())
                .extracting(ExportedFile::path)
                .contains("vendor/script/a.js");
    }

    @Test
    void umbraco8KeepsItsStylesheetsBesideUsync() throws IOException {
        Fixture site = Fixture.site()
                .renamed(name -> "Site/" + name.replace("v17", "v8"))
                .entry("Site/css/main.css", new byte[] {'p'})
                .entry("Site/Umbraco/css/own.css", new byte[] {'p'});

        assertThat(Planned.from(site.zip(folder)).plan().siteFiles())
                .extracting(ExportedFile::path)
                .containsExactly("main.css");
    }

    @Test
    void readsAPackageAloneOrZipped() throws IOException {
        Map<String, String> files = OtherFormats.packageXml("See /media/1001/quay.jpg", TEXT);
        Planned planned = plan(files);
        ImportedDocument home = planned.document("home");

        assertThat(home.published().variants().get(0).urlSegment()).isEqualTo("rakor-se");
        assertThat(home.published().template()).isEqualTo("Front");
        assertThat(planned.document("child").draft().variants())
                .extracting(Variant::culture, Variant::name)
                .containsExactly(tuple("sv-SE", "Barn"));
        assertThat(planned.document("child").published()).isNull();
        assertThat(planned.plan().dictionary()).containsExactly(new DictionaryItem("More", Map.of("sv-SE", "Mer")));
        assertThat(planned.plan().media())
                .extracting(item -> item.media().name())
                .containsExactly("Uploaded files", "quay.jpg");
        assertThat(planned.warnings()).containsExactly("Not imported: macros (1).");
        assertThat(Planned.from(Files.write(
                                folder.resolve("alone"),
                                files.get("package.xml").getBytes(StandardCharsets.UTF_16)))
                        .documents())
                .isEqualTo(planned.documents());
    }

    @Test
    void refusesANewerFormatAnEntityAndDeepNesting() throws IOException {
        Map<String, String> files = OtherFormats.deploy();
        files.put("new.uda", "{\"Udi\":\"umb://language/da\",\"__antumbra\":2}");
        files.put("deep.uda", "{\"a\":" + "[".repeat(5000));

        assertThat(plan(files).errors())
                .satisfiesExactly(
                        deep -> assertThat(deep).contains("deep.uda", "nesting"),
                        newer -> assertThat(newer).contains("new.uda", "format 2", "upgrade"));
        assertThat(plan(Map.of(
                                "package.xml",
                                "<!DOCTYPE a [<!ENTITY b SYSTEM 'absent.txt'>]><umbPackage>&b;</umbPackage>"))
                        .errors())
                .singleElement()
                .asString()
                .contains("DOCTYPE");
    }

    static Stream<Map<String, String>> exports() {
        return Stream.of(
                OtherFormats.deploy(),
                OtherFormats.packageXml("Räkor", TEXT),
                Fixture.site().page("home", "", Fixture.value("title", "Räkor")).texts());
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("exports")
    void filesAsPeopleSaveThemGiveTheSameResult(Map<String, String> files) throws IOException {
        Planned clean = plan(files);
        for (int seed = 0; seed < 25; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Fixture saved =
                    new Fixture().entry("__MACOSX/._a.uda", new byte[] {0, 5}).entry("notes/read me.txt", new byte[1]);
            String top = random.nextBoolean() ? "" : "My Site/src/";
            boolean windows = random.nextBoolean();
            files.forEach((name, text) -> {
                boolean parsed = name.matches(".*(uda|config|xml)");
                String spelled = (random.nextBoolean() ? "\uFEFF" : "")
                        + (name.endsWith("uda") && random.nextBoolean()
                                        ? text.replace("\n}", ",\n}")
                                                .replace("\"Udi\"", "\"udi\"")
                                                .replace("\"Properties\"", "\"properties\"")
                                        : text)
                                .replace("\n", windows ? "\r\n" : "\n");
                String path = top
                        + (parsed && random.nextBoolean()
                                ? name.toUpperCase(Locale.ROOT).replace("USYNC/V17", "uSync/v17")
                                : name);
                saved.entry(
                        windows ? path.replace('/', '\\') : path,
                        !parsed
                                ? text.getBytes(UTF_8)
                                : spelled.getBytes(
                                        spelled.startsWith("\uFEFF")
                                                ? List.of(UTF_8, StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE)
                                                        .get(random.nextInt(3))
                                                : UTF_8));
            });
            Planned planned = Planned.from(saved.zip(folder));

            assertThat(planned.documents()).as("seed %d", seed).isEqualTo(clean.documents());
            assertThat(planned.schema().contentTypes())
                    .as("seed %d", seed)
                    .isEqualTo(clean.schema().contentTypes());
        }
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("exports")
    void aDamagedFileIsReportedOrReadButNeverCrashesTheReader(Map<String, String> files) throws IOException {
        List<String> names = List.copyOf(files.keySet());
        int reported = 0;
        for (int seed = 0; seed < 200; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Map<String, String> damaged = new TreeMap<>(files);
            damaged.compute(names.get(random.nextInt(names.size())), (name, text) -> {
                List<MatchResult> parts = Pattern.compile("\"[^\"]*\"|'[^']*'|(?<=>)[^<]+|\\{[^{}]*}|\\w+")
                        .matcher(text)
                        .results()
                        .toList();
                MatchResult part = parts.get(random.nextInt(parts.size()));
                return text.substring(0, part.start())
                        + List.of("\"\"", "null", "[1]", "{}", "-1", "\"umb://x/y\"", "", "\"\\u0000\"")
                                .get(random.nextInt(8))
                        + text.substring(part.end());
            });

            reported += plan(damaged).errors().isEmpty() ? 0 : 1;
        }
        assertThat(reported).isBetween(20, 199);
    }

    private Planned plan(Map<String, String> files) throws IOException {
        return Planned.from(OtherFormats.zip(files, folder));
    }
}
