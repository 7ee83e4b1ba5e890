package antumbra.transfer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import antumbra.schema.SchemaRules;
import antumbra.store.documents.ImportedDocument;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WholeSitesTest {
    /** Tests run in the module's folder. */
    private static final Path REPOSITORY = Path.of("..");

    @TempDir
    Path folder;

    @Test
    void theSampleSiteImportsWithoutWarnings() throws IOException {
        Planned planned =
                Planned.from(Fixture.copyOf(REPOSITORY.resolve("sample-site")).zip(folder));

        assertThat(planned.warnings()).isEmpty();
        assertThat(planned.documents())
                .hasSizeGreaterThan(10)
                .filteredOn(document -> document.published() == null)
                .extracting(document -> document.draft().variants().get(0).urlSegment())
                .containsExactly("market-square-plan");
    }

    @ParameterizedTest
    @CsvSource({
        "clean-v17, 1, 50, 44, 0, 25, 0",
        "govuk-blocks-v13, 2, 77, 140, 2, 25, 0",
        "uheadless-v11, 2, 48, 75, 6, 40, 6"
    })
    void readsARealSite(String name, int languages, int dataTypes, int types, int domains, int documents, int trashed)
            throws IOException {
        Path site = REPOSITORY.resolve("../shared/sites").resolve(name);
        assumeTrue(Files.isDirectory(site), "Skipped: there is no ../shared/sites/" + name + " beside the repository");
        Planned planned = Planned.from(Fixture.copyOf(site).zip(folder));

        assertThat(planned.documents())
                .hasSize(documents)
                .filteredOn(ImportedDocument::trashed)
                .hasSize(trashed);
        assertThat(planned.schema().languages()).hasSize(languages);
        assertThat(planned.schema().dataTypes()).hasSize(dataTypes);
        assertThat(planned.schema().contentTypes()).hasSize(types);
        assertThat(planned.schema().domains()).hasSize(domains);
        assertThat(SchemaRules.faults(planned.schema())).isEmpty();
    }
}
