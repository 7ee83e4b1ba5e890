package antumbra.transfer.export;

/** An export that has been found in an archive. There is one implementation for each format. */
public interface ExportReader {
    /** Reads everything but the documents. A faulty item is reported, and the rest is still read. */
    Export read(Findings findings);
}
