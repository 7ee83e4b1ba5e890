package antumbra.transfer;

import antumbra.model.Rejection;
import antumbra.store.Action;
import antumbra.store.Edit;
import antumbra.store.Outcome;
import antumbra.store.documents.DocumentImport;
import antumbra.store.documents.ImportedDocument;
import antumbra.store.schema.SchemaChange;
import antumbra.transfer.export.Export;
import antumbra.transfer.export.Findings;
import antumbra.transfer.plan.ImportPlan;
import antumbra.transfer.plan.TargetSite;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Imports an archive, all or nothing. Everything is validated before anything is written. */
public final class SiteImport implements Action<ImportReport> {
    private final Archive archive;

    public SiteImport(Archive archive) {
        this.archive = archive;
    }

    @Override
    public boolean isBulk() {
        return true;
    }

    /** @throws ImportFailed with all the errors that were found */
    @Override
    public ImportReport apply(Edit edit) {
        // This takes the tree lock, so the site that the plan is checked against stays as it is.
        DocumentImport documents = new DocumentImport(edit);
        Findings findings = new Findings();
        Export export = archive.reader().read(findings);
        TargetSite site = new TargetSite(
                edit.schema(), edit.editors(), edit.segments(), documents::existing, new KeepAlive(edit));
        ImportPlan plan = ImportPlan.of(export, site, findings);
        stopOnErrors(findings);

        Map<String, Tally> summary = storeSchema(plan, new SchemaChange(edit), export, findings);
        try {
            summary.put("documents", storeDocuments(plan, documents));
        } catch (Rejection conflict) {
            findings.error(export.location(), conflict.getMessage());
        }
        stopOnErrors(findings);
        return new ImportReport(findings.warnings(), summary);
    }

    private static Map<String, Tally> storeSchema(
            ImportPlan plan, SchemaChange change, Export export, Findings findings) {
        Map<String, Tally> summary = new LinkedHashMap<>();
        summary.put("languages", tally(plan.languages(), change::put));
        summary.put("dataTypes", tally(plan.dataTypes(), change::put));
        summary.put("contentTypes", tally(plan.contentTypes(), change::put));
        summary.put("domains", tally(plan.domains(), change::put));
        change.faults().forEach(fault -> findings.error(export.location(), fault.getMessage()));
        stopOnErrors(findings);
        change.store();
        return summary;
    }

    private static Tally storeDocuments(ImportPlan plan, DocumentImport documents) {
        Tally tally = Tally.NONE;
        for (List<ImportedDocument> page : plan.documents()) {
            tally = tally.plus(documents.put(page));
        }
        documents.finish();
        return tally;
    }

    private static <T> Tally tally(List<T> items, Function<T, Outcome> put) {
        return Tally.NONE.plus(items.stream().map(put).toList());
    }

    private static void stopOnErrors(Findings findings) {
        if (findings.hasErrors()) {
            throw new ImportFailed(findings);
        }
    }
}
