package antumbra.transfer.plan;

import static java.util.Objects.requireNonNull;

import antumbra.store.documents.ImportedDocument;
import antumbra.transfer.export.ExportedDocument;
import antumbra.transfer.export.Findings;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.apiguardian.api.API;

/** Reads validated documents again, a page at a time, so that memory does not grow with the site's values. */
@API(status = API.Status.INTERNAL)
public final class DocumentPages implements Iterable<List<ImportedDocument>> {
    private static final int PAGE_DOCUMENTS = 200;
    private static final long PAGE_BYTES = 8 << 20;

    private final List<List<PlannedDocument>> pages = new ArrayList<>();
    private final DocumentContent content;

    DocumentPages(List<PlannedDocument> documents, DocumentContent content) {
        this.content = content;
        int start = 0;
        long bytes = 0;
        for (int end = 1; end <= documents.size(); end++) {
            bytes += documents.get(end - 1).source().size();
            if (end - start == PAGE_DOCUMENTS || bytes >= PAGE_BYTES || end == documents.size()) {
                pages.add(documents.subList(start, end));
                start = end;
                bytes = 0;
            }
        }
    }

    @Override
    public Iterator<List<ImportedDocument>> iterator() {
        return pages.stream()
                .map(page -> page.stream().map(this::read).toList())
                .iterator();
    }

    public int count() {
        return pages.stream().mapToInt(List::size).sum();
    }

    private ImportedDocument read(PlannedDocument planned) {
        Findings alreadyReported = new Findings();
        ExportedDocument document = requireNonNull(content.migrated(planned.source(), alreadyReported));
        DocumentContent.Read read =
                requireNonNull(content.read(planned.source().file(), document, false, alreadyReported));
        ExportedDocument.Details details = document.details();
        return new ImportedDocument(
                planned.id(),
                planned.parentId(),
                read.type().id(),
                document.place().sortOrder(),
                planned.trashed(),
                planned.restricted() ? Boolean.TRUE : details.restricted(),
                document.createDate(),
                read.draft(),
                planned.trashed() && !details.exact() ? null : read.published(),
                details.schedule());
    }
}
