package antumbra.transfer;

import static org.assertj.core.api.Assertions.assertThat;

import antumbra.editors.PropertyEditors;
import antumbra.routing.UrlSegments;
import antumbra.schema.Schema;
import antumbra.store.documents.ImportedDocument;
import antumbra.store.documents.Standing;
import antumbra.transfer.export.ExportReader;
import antumbra.transfer.export.Findings;
import antumbra.transfer.migrators.Migrators;
import antumbra.transfer.plan.ImportPlan;
import antumbra.transfer.plan.TargetSite;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;

/** What importing a zip would store and report, worked out without a database. */
record Planned(
        Schema schema,
        List<List<ImportedDocument>> pages,
        ImportPlan plan,
        List<String> errors,
        List<String> warnings) {
    static Planned from(Path zip) throws IOException {
        return from(zip, Schema.EMPTY, Set.of());
    }

    static Planned from(Path zip, Schema schema, Set<UUID> documents) throws IOException {
        return from(zip, schema, documents, ImportOptions.EVERYTHING);
    }

    static Planned from(Path zip, Schema schema, Set<UUID> documents, ImportOptions options) throws IOException {
        TargetSite site = new TargetSite(
                schema,
                PropertyEditors.builtIn(),
                UrlSegments::of,
                Migrators.BUILT_IN,
                Map.of(),
                ids -> ids.stream()
                        .filter(documents::contains)
                        .collect(Collectors.toMap(id -> id, id -> new Standing(false, false))),
                ids -> List.of(),
                paths -> List.of());
        try (Archive archive = Archive.open(zip)) {
            Findings findings = new Findings();
            ImportPlan plan = ImportPlan.of(
                    archive.read(new ExportReader.Context(schema, Map.of(), Migrators.BUILT_IN.json()), findings),
                    archive.files(),
                    site,
                    options,
                    findings,
                    new Progress());
            List<List<ImportedDocument>> pages = new ArrayList<>();
            if (!findings.hasErrors()) {
                plan.documents().forEach(pages::add);
            }
            return new Planned(
                    new Schema(
                            plan.schema().contentTypes(),
                            plan.schema().dataTypes(),
                            plan.schema().languages(),
                            plan.domains()),
                    pages,
                    plan,
                    findings.errors(),
                    findings.warnings());
        }
    }

    List<ImportedDocument> documents() {
        assertThat(errors).isEmpty();
        return pages.stream().flatMap(List::stream).toList();
    }

    ImportedDocument document(String name) {
        return documents().stream()
                .filter(document -> document.id().equals(Fixture.key(name)))
                .findFirst()
                .orElseThrow();
    }

    /** Asserts that exactly one of the lines is about the file, and that it says all the given things. */
    static void assertSays(List<String> lines, String file, String... words) {
        assertThat(lines)
                .filteredOn(line -> line.startsWith(Fixture.ROOT + file + ": "))
                .singleElement()
                .asString()
                .contains(words);
    }
}
