package antumbra.transfer.plan;

import static java.util.Objects.requireNonNullElse;

import antumbra.content.DictionaryItem;
import antumbra.model.Rejection;
import antumbra.routing.Redirect;
import antumbra.schema.Domain;
import antumbra.schema.Language;
import antumbra.schema.Schema;
import antumbra.store.documents.ScheduleEntry;
import antumbra.store.schedules.Release;
import antumbra.store.sitefiles.SiteFiles;
import antumbra.store.sites.SiteSetting;
import antumbra.transfer.ImportOptions;
import antumbra.transfer.Progress;
import antumbra.transfer.export.DocumentSource;
import antumbra.transfer.export.Export;
import antumbra.transfer.export.ExportedDocument;
import antumbra.transfer.export.ExportedFile;
import antumbra.transfer.export.Findings;
import antumbra.transfer.export.Sourced;
import antumbra.transfer.zip.ZippedFile;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/**
 * What an import will store. It is fit to be stored only if no error was found while making it.
 *
 * @param documents in pages, parents before children; each page is read from the export when it is asked for
 * @param media parents before children
 */
@API(status = API.Status.INTERNAL)
public record ImportPlan(
        SchemaPlan schema,
        Map<UUID, String> artifacts,
        List<Domain> domains,
        DocumentPages documents,
        List<PlannedMedia> media,
        List<DictionaryItem> dictionary,
        List<Redirect> redirects,
        List<Release> releases,
        List<SiteSetting> settings,
        List<ExportedFile> siteFiles) {
    /** Reads every document once, to validate it, and keeps only its place in the tree. */
    public static ImportPlan of(
            Export export,
            List<ZippedFile> files,
            TargetSite site,
            ImportOptions options,
            Findings findings,
            Progress progress) {
        boolean takesSchema = options.takes(ImportOptions.Part.SCHEMA);
        boolean takesFiles = options.takes(ImportOptions.Part.FILES);
        boolean takesContent = options.takes(ImportOptions.Part.CONTENT);
        if (!takesContent) {
            Stream.of(
                            export.documents,
                            export.media,
                            export.domains,
                            export.protectedDocuments,
                            export.dictionary,
                            export.redirects,
                            export.releases,
                            export.settings)
                    .forEach(List::clear);
        }
        ArchivedMedia archived = new ArchivedMedia(export, files);
        SchemaPlan schema = new SchemaPlan(
                export,
                takesSchema,
                !export.media.isEmpty() || (!export.documents.isEmpty() && !archived.isEmpty()),
                site,
                findings);
        DocumentContent content = new DocumentContent(schema, site);
        Dependencies dependencies = new Dependencies(export, site, schema.result(), findings);
        TreePlan tree = new TreePlan(site::standings, findings);
        MediaPlan media = new MediaPlan(archived, site, findings);

        progress.begin("validating", export.documents.size() + (long) export.media.size());
        for (boolean isMedia : List.of(false, true)) {
            for (DocumentSource source : isMedia ? export.media : export.documents) {
                ExportedDocument item = content.migrated(source, findings);
                if (item != null) {
                    DocumentContent.Read read = content.read(source.file(), item, isMedia, findings);
                    if (read != null) {
                        dependencies.add(source.file(), read);
                    }
                    if (isMedia) {
                        media.add(source, item, read);
                    } else {
                        tree.add(source, item);
                        item.details()
                                .domains()
                                .forEach(domain -> export.domains.add(new Sourced<>(source.file(), domain)));
                        checkSchedule(source.file(), item, findings);
                    }
                }
                progress.advance(1);
            }
        }
        tree.protect(export.protectedDocuments);
        dependencies.warnOfDanglingLinks(id -> tree.contains(id) || media.contains(id));
        return new ImportPlan(
                schema,
                takesSchema ? export.artifacts : Map.of(),
                DomainPlan.of(export.domains, schema.result(), tree, site, findings),
                new DocumentPages(tree.parentsFirst(), content),
                media.finish(dependencies.files, schema.result(), takesFiles),
                dictionary(export, schema.result(), findings),
                export.redirects.stream().map(Sourced::item).toList(),
                export.releases.stream().map(Sourced::item).toList(),
                export.settings,
                takesFiles ? siteFiles(export, findings) : List.of());
    }

    private static void checkSchedule(String file, ExportedDocument document, Findings findings) {
        List<ScheduleEntry> schedule = requireNonNullElse(document.details().schedule(), List.of());
        if (schedule.stream()
                        .map(entry -> entry.action() + "/" + entry.culture())
                        .distinct()
                        .count()
                < schedule.size()) {
            findings.error(file, "the schedule has two entries for one language and action.");
        }
        schedule.stream()
                .filter(entry -> entry.failure() == null && entry.dueAt().isBefore(Instant.now()))
                .forEach(entry -> findings.warn(
                        file,
                        "it was to " + entry.action() + " at " + entry.dueAt()
                                + ", and will do so right after the import."));
    }

    private static List<DictionaryItem> dictionary(Export export, Schema schema, Findings findings) {
        return SchemaPlan.distinct(export.dictionary, item -> DictionaryItem.id(item.key()), "key", findings)
                .values()
                .stream()
                .map(sourced -> {
                    Map<String, String> texts = new TreeMap<>();
                    sourced.item().translations().forEach((code, text) -> {
                        if (!text.isBlank()) {
                            texts.put(
                                    requireNonNullElse(
                                            schema.culture(code), requireNonNullElse(Language.canonical(code), code)),
                                    text);
                        }
                    });
                    return new DictionaryItem(sourced.item().key(), texts);
                })
                .toList();
    }

    private static List<ExportedFile> siteFiles(Export export, Findings findings) {
        Map<UUID, ExportedFile> distinct = new LinkedHashMap<>();
        for (ExportedFile file : export.siteFiles) {
            try {
                SiteFiles.check(file.kind(), file.path(), file.text().get());
                distinct.putIfAbsent(file.kind().id(file.path()), file);
            } catch (Rejection unfit) {
                findings.warn(file.file(), "not imported; " + unfit.getMessage());
            }
        }
        return List.copyOf(distinct.values());
    }
}
