package antumbra.transfer.plan;

import antumbra.schema.ContentType;
import antumbra.schema.DataType;
import antumbra.schema.Domain;
import antumbra.schema.Language;
import antumbra.store.documents.ImportedDocument;
import antumbra.transfer.export.DocumentSource;
import antumbra.transfer.export.Export;
import antumbra.transfer.export.ExportedDocument;
import antumbra.transfer.export.Findings;
import java.util.List;

/**
 * What an import will store. It is fit to be stored only if no error was found while making it.
 *
 * @param documents in pages, parents before children; each page is read from the export when it is asked for
 */
public record ImportPlan(
        List<Language> languages,
        List<DataType> dataTypes,
        List<ContentType> contentTypes,
        List<Domain> domains,
        Iterable<List<ImportedDocument>> documents) {

    /** Reads every document once, to validate it, and keeps only its place in the tree. */
    public static ImportPlan of(Export export, TargetSite site, Findings findings) {
        SchemaPlan schema = new SchemaPlan(export, site.schema(), findings);
        DocumentContent content = new DocumentContent(schema.result(), site.editors(), site.segments());
        TreePlan tree = new TreePlan(site, findings);
        for (DocumentSource source : export.documents()) {
            site.keepAlive().run();
            ExportedDocument document = source.read(findings);
            if (document != null) {
                content.check(source.file(), document, findings);
                tree.add(source, document);
            }
        }
        tree.protect(export.protectedDocuments());
        return new ImportPlan(
                schema.languages(),
                schema.dataTypes(),
                schema.contentTypes(),
                DomainPlan.of(export.domains(), schema.result(), tree, site, findings),
                new DocumentPages(tree.parentsFirst(), content));
    }
}
