package antumbra.transfer;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import antumbra.cluster.ThisNode;
import antumbra.composition.Composed;
import antumbra.editors.PropertyEditors;
import antumbra.editors.ValueChecks;
import antumbra.media.Media;
import antumbra.model.Rejection;
import antumbra.queue.Failures;
import antumbra.routing.UrlSegmentProvider;
import antumbra.schema.Schema;
import antumbra.store.Action;
import antumbra.store.Edit;
import antumbra.store.Editorial;
import antumbra.store.Outcome;
import antumbra.store.Quota;
import antumbra.store.Reading;
import antumbra.store.dictionary.DictionaryItems;
import antumbra.store.documents.DocumentImport;
import antumbra.store.documents.ImportedDocument;
import antumbra.store.documents.Redirects;
import antumbra.store.media.MediaFileManager;
import antumbra.store.media.MediaImport;
import antumbra.store.media.MediaSettings;
import antumbra.store.schema.SchemaChange;
import antumbra.store.sitefiles.SiteFiles;
import antumbra.transfer.export.Export;
import antumbra.transfer.export.ExportReader;
import antumbra.transfer.export.Findings;
import antumbra.transfer.migrators.ArtifactMigrator;
import antumbra.transfer.migrators.JsonMigrator;
import antumbra.transfer.migrators.Migrators;
import antumbra.transfer.migrators.PropertyMigrator;
import antumbra.transfer.plan.ImportPlan;
import antumbra.transfer.plan.TargetSite;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jboss.logging.Logger;

/**
 * Imports an archive, all or nothing. It validates everything, stages files and versions where nobody sees them, and
 * only then takes the tree lock, for one transaction that switches it all on.
 */
@Singleton
@API(status = API.Status.INTERNAL)
public final class SiteImport {
    private static final Logger LOG = Logger.getLogger(SiteImport.class);

    private final Editorial editorial;
    private final PropertyEditors editors;
    private final UrlSegmentProvider segments;
    private final MediaFileManager files;
    private final Duration keepReplaced;
    private final Path temporary;
    private final Migrators migrators;

    SiteImport(
            Editorial editorial,
            PropertyEditors editors,
            UrlSegmentProvider segments,
            MediaFileManager files,
            MediaSettings media,
            ThisNode node,
            Composed<JsonMigrator> json,
            Composed<ArtifactMigrator<?>> artifacts,
            Composed<PropertyMigrator> properties) {
        this.editorial = editorial;
        this.editors = editors;
        this.segments = segments;
        this.files = files;
        keepReplaced = media.keepLooseFiles();
        temporary = node.temporaryDirectory();
        migrators = new Migrators(json, artifacts, properties);
    }

    /**
     * @param lastly runs in the transaction that puts the import live, and not in a dry run
     * @throws ImportFailed with all the errors that were found
     */
    public ImportReport run(
            Archive archive,
            ImportOptions options,
            String actor,
            Progress progress,
            BiConsumer<Edit, ImportReport> lastly)
            throws IOException {
        Findings findings = new Findings();
        TargetSite site = target();
        progress.begin("reading", 0);
        Export export =
                archive.read(new ExportReader.Context(site.schema(), site.artifacts(), migrators.json()), findings);
        ImportPlan plan = ImportPlan.of(export, archive.files(), site, options, findings, progress);
        MediaStaging media = new MediaStaging(plan.media(), files, temporary, findings);
        failOnFindings(options, export, findings);

        DocumentImport documents =
                new DocumentImport(new ValueChecks(plan.schema().result(), editors));
        Outcomes outcomes = new Outcomes();
        Consumer<String> pastLimit =
                message -> findings.warn(export.location, message + " It is imported as it is; make it smaller.");
        try {
            media.stage(options.dryRun(), progress);
            progress.begin("staging documents", plan.documents().count());
            for (List<ImportedDocument> page : plan.documents()) {
                List<Outcome> staged = editorial
                        .perform(actor, Action.bulk(edit -> {
                            edit.warnOfLimits(pastLimit);
                            return documents.stage(page).apply(edit);
                        }))
                        .result();
                for (int i = 0; i < page.size(); i++) {
                    outcomes.add(
                            "documents",
                            page.get(i).id(),
                            page.get(i).draft().variants().get(0).name(),
                            staged.get(i));
                }
                progress.advance(page.size());
            }
            Action<ImportReport> switching = Action.bulk(edit -> {
                progress.begin("switching on", documents.stagedCount());
                edit.warnOfLimits(pastLimit);
                storeSchema(edit, plan, outcomes);
                media.switchOn(edit, keepReplaced, outcomes);
                documents.switchOn(edit, progress::advance);
                storeRest(edit, plan, outcomes);
                Quota.checkAll(edit);
                failOnFindings(options, export, findings);
                ImportReport report = outcomes.report(findings.warnings());
                if (!options.dryRun()) {
                    lastly.accept(edit, report);
                }
                return report;
            });
            return options.dryRun()
                    ? editorial.rehearse(actor, switching)
                    : editorial.perform(actor, switching).result();
        } catch (Rejection conflict) {
            findings.error(export.location, conflict.getMessage());
            throw new ImportFailed(findings);
        } finally {
            discard(actor, documents, media);
        }
    }

    private static void failOnFindings(ImportOptions options, Export export, Findings findings) {
        if (options.stopOnWarnings() && !findings.warnings().isEmpty()) {
            findings.error(export.location, "the import is set to stop on warnings, and there are some.");
        }
        if (findings.hasErrors()) {
            throw new ImportFailed(findings);
        }
    }

    private TargetSite target() {
        return new TargetSite(
                editorial.read(Reading::schema),
                editors,
                segments,
                migrators,
                editorial
                        .read(reading -> reading.list(
                                "select id, value from known_artifact",
                                row -> Map.entry(row.getObject(1, UUID.class), row.getString(2))))
                        .stream()
                        .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)),
                ids -> editorial.read(reading -> DocumentImport.existing(reading, ids)),
                ids -> editorial.read(reading -> MediaImport.withoutValues(reading, ids)),
                paths -> editorial.read(reading -> mediaAt(reading, paths)));
    }

    /** Only an item that lacks its file has its values here: the import may store it again, with the file. */
    private static List<Media> mediaAt(Reading reading, List<String> paths) {
        return MediaImport.withoutValues(reading, MediaImport.idsAtPaths(reading, paths)).stream()
                .flatMap(item -> requireNonNull(item.file()).key() == null
                        ? MediaImport.existing(reading, List.of(item.id())).stream()
                        : Stream.of(item))
                .toList();
    }

    private static void storeSchema(Edit edit, ImportPlan plan, Outcomes outcomes) {
        SchemaChange change = new SchemaChange(edit);
        Schema old = edit.schema();
        plan.schema()
                .languages()
                .forEach(item -> outcomes.addSchema(
                        "languages",
                        item.culture(),
                        item.name(),
                        change.put(item),
                        old.language(item.culture()),
                        item));
        plan.schema()
                .dataTypes()
                .forEach(item -> outcomes.addSchema(
                        "dataTypes", item.id(), item.name(), change.put(item), old.dataType(item.id()), item));
        plan.schema()
                .contentTypes()
                .forEach(item -> outcomes.addSchema(
                        "contentTypes", item.id(), item.alias(), change.put(item), old.contentType(item.id()), item));
        plan.domains().forEach(item -> outcomes.add("domains", item.id(), item.name(), change.put(item)));
        change.store();
        plan.artifacts()
                .forEach((id, value) -> edit.update(
                        "insert into known_artifact values (?, ?) on conflict (id) do update set value = excluded.value",
                        id,
                        value));
    }

    private static void storeRest(Edit edit, ImportPlan plan, Outcomes outcomes) {
        plan.dictionary()
                .forEach(item ->
                        outcomes.add("dictionaryItems", item.key(), item.key(), DictionaryItems.put(edit, item)));
        plan.redirects()
                .forEach(item -> outcomes.add(
                        "redirects",
                        item.id(),
                        requireNonNullElse(item.path(), item.segment()),
                        Redirects.put(edit, item)));
        plan.releases().forEach(item -> outcomes.add("releases", item.id(), item.name(), item.put(edit)));
        plan.settings()
                .forEach(item ->
                        outcomes.add("siteSettings", item.id(), item.kind().key(), item.put(edit)));
        plan.siteFiles()
                .forEach(file -> outcomes.add(
                        "files",
                        file.kind() + "/" + file.path(),
                        file.path(),
                        SiteFiles.save(file.kind(), file.path(), file.text().get(), null)
                                .apply(edit)));
    }

    /** Neither touches what has gone live. What they cannot remove now, the jobs do. */
    private void discard(String actor, DocumentImport documents, MediaStaging media) {
        try {
            editorial.perform(actor, documents.discard());
            media.discard();
        } catch (RuntimeException failure) {
            LOG.infof("What the import staged is left to the jobs: %s", Failures.describe(failure));
        }
    }
}
