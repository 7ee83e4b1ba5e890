package antumbra.transfer;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import antumbra.model.Rejection;
import antumbra.schema.Schema;
import antumbra.store.documents.ImportedDocument;
import antumbra.transfer.export.ExportReader;
import antumbra.transfer.export.Findings;
import antumbra.transfer.zip.CheckedZip;
import antumbra.transfer.zip.ZipLimits;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ArchiveTest {
    private static final String PAGE = Fixture.ROOT + "Content/home.config";

    @TempDir
    Path folder;

    private final Fixture site = Fixture.site().page("home", "", "");

    @ParameterizedTest
    @ValueSource(strings = {"", "v8/", "./export/", "Content/project/uSync/v9/"})
    void findsTheExportAtAnyDepth(String root) throws IOException {
        Path zip = site.renamed(name -> name.replace(Fixture.ROOT, root)).zip(folder);
        assertThat(Planned.from(zip).documents()).hasSize(1);
    }

    @Test
    void toleratesWhatOtherSystemsDoToAZip() throws IOException {
        Path zip = site.page("café", "", "")
                .entry("__MACOSX/uSync/v17/Content/._home.config", new byte[] {0, 5})
                .add("Content/._home.config", "\0")
                .entry("Media/web.config", "<configuration/>".getBytes(UTF_8))
                .entry("README.md", new byte[0])
                .renamed(name -> name.toUpperCase(Locale.ROOT).replace('/', '\\'))
                .zip(folder, ISO_8859_1);
        Planned planned = Planned.from(zip);
        assertThat(planned.documents()).hasSize(2);
        assertThat(planned.warnings()).isEmpty();
    }

    @Test
    void takesTheNewestVersionAndSaysSo() throws IOException {
        site.entry("uSync/v9/Content/old.config", Fixture.content("old", "", "").getBytes(UTF_8));
        Planned planned = Planned.from(site.zip(folder));
        assertThat(planned.documents()).extracting(ImportedDocument::id).containsExactly(Fixture.key("home"));
        assertThat(planned.warnings()).singleElement().asString().contains("uSync/v9", "uSync/v17");
    }

    @Test
    void refusesToChooseBetweenTwoSites() throws IOException {
        assertInvalid(site.entry("other/v17/Content/a.config", new byte[0]).zip(folder), "one at a time");
    }

    @Test
    void refusesAZipWithoutAnExport() throws IOException {
        assertInvalid(new Fixture().entry("notes.txt", new byte[1]).zip(folder), "no uSync export");
        assertInvalid(new Fixture().zip(folder), "no uSync export");
    }

    @ParameterizedTest
    @ValueSource(strings = {"../up.txt", "a/../../up.txt", "/root.txt", "C:/drive.txt"})
    void refusesAnEntryThatLeavesItsFolder(String name) throws IOException {
        assertInvalid(site.entry(name.replace('/', '\\'), new byte[1]).zip(folder), name, "leaves");
    }

    @Test
    void refusesAZipThatIsCutShort() throws IOException {
        byte[] whole = Files.readAllBytes(site.zip(folder));
        for (int length : new int[] {0, 10, whole.length / 2, whole.length - 1}) {
            assertInvalid(Files.write(folder.resolve("cut.zip"), Arrays.copyOf(whole, length)), "cut short");
        }
    }

    @ParameterizedTest
    @CsvSource({"8, 1, encrypted", "10, 1, compression", "16, 1, CRC", "25, 1, size", "22, 1, overlaps"})
    void namesAnEntryThatIsNotSound(int offset, int bit, String fault) throws IOException {
        byte[] bytes = Files.readAllBytes(site.zip(folder));
        bytes[new String(bytes, ISO_8859_1).lastIndexOf("PK\1\2") + offset] ^= (byte) bit;
        assertInvalid(Files.write(folder.resolve("bad.zip"), bytes), PAGE, fault);
    }

    @ParameterizedTest
    @ValueSource(longs = {600_000_000, 1_000_000_000, -1})
    void refusesACountOfEntriesThatTheZipCannotHold(long count) throws IOException {
        byte[] bytes = ZipFuzz.asZip64(Files.readAllBytes(site.zip(folder)));
        assertThat(Planned.from(Files.write(folder.resolve("long.zip"), bytes)).documents())
                .hasSize(1);

        ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putLong(bytes.length - 66, count);
        assertInvalid(Files.write(folder.resolve("bad.zip"), bytes), "damaged");
    }

    @Test
    void refusesAStartFarPastTheEnd() throws IOException {
        byte[] bytes = ZipFuzz.asZip64(Files.readAllBytes(site.zip(folder)));
        ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putLong(bytes.length - 50, -1L << 62);
        assertInvalid(Files.write(folder.resolve("all.zip"), bytes), "damaged");

        Path zip = folder.resolve("one.zip");
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip))) {
            ZipEntry entry = new ZipEntry("a");
            entry.setExtra(Arrays.copyOf(new byte[] {9, 0, 8, 0}, 12));
            out.putNextEntry(entry);
        }
        bytes = Files.readAllBytes(zip);
        int at = new String(bytes, ISO_8859_1).lastIndexOf("PK\1\2");
        ByteBuffer entry = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        entry.putInt(at + 42, -1).put(at + 47, (byte) 1).putLong(at + 51, 1L << 62);
        assertInvalid(Files.write(zip, bytes), "The file is not a zip, or is damaged");
    }

    @Test
    void aFalseEndDoesNotHideTheEntriesFromTheLimits() throws IOException {
        Path zip = Files.write(
                site.zip(folder), Arrays.copyOf(new byte[] {'P', 'K', 5, 6}, 30), StandardOpenOption.APPEND);

        assertThat(Planned.from(zip).documents()).hasSize(1);
        assertThat(catchThrowableOfType(
                        Rejection.class, () -> CheckedZip.open(zip, new ZipLimits(3, 9999, 9999, 9999))))
                .hasMessageContaining("limit of 3 entries");
    }

    @Test
    void aDamagedZipIsRefusedOrReadRightly() throws IOException {
        byte[] whole = Files.readAllBytes(site.zip(folder));
        Random random = new Random(7);
        for (int i = 0; i < 500; i++) {
            byte[] bytes = whole.clone();
            bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
            try (Archive archive = Archive.open(Files.write(folder.resolve(i + ".zip"), bytes))) {
                assertThat(archive.read(new ExportReader.Context(Schema.EMPTY, Map.of(), List.of()), new Findings())
                                .documents)
                        .hasSizeLessThan(2);
            } catch (Rejection refused) {
                assertThat(refused.getMessage()).doesNotContain("\0");
            }
        }
    }

    @Test
    void readsAZipWithMoreEntriesThanTheOldFormatHolds() throws IOException {
        IntStream.range(0, 66_000).forEach(i -> site.entry("other/" + i, new byte[0]));
        assertThat(Planned.from(site.zip(folder)).documents()).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource({
        "3, 9999, 9999, 9999, limit of 3 entries",
        "99, 100, 9999, 9999, list of entries is larger than the limit of 100",
        "99, 9999, 500, 9999, unpacked size is larger than the limit of 500",
        "99, 9999, 9999, 400, page.config: the file is larger than the limit of 400"
    })
    void namesTheLimitThatIsPassed(int entries, long directory, long unpacked, long item, String message)
            throws IOException {
        Path zip = site.zip(folder);
        Rejection refused = catchThrowableOfType(
                Rejection.class, () -> CheckedZip.open(zip, new ZipLimits(entries, directory, unpacked, item)));
        assertThat(refused.reason()).isEqualTo(Rejection.Reason.TOO_LARGE);
        assertThat(refused).hasMessageContaining(message);
    }

    private static void assertInvalid(Path zip, String... words) {
        Rejection refused = catchThrowableOfType(Rejection.class, () -> Archive.open(zip));
        assertThat(refused.reason()).isEqualTo(Rejection.Reason.INVALID);
        assertThat(refused.getMessage()).contains(words);
    }
}
