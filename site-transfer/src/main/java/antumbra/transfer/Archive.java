package antumbra.transfer;

import antumbra.model.Rejection;
import antumbra.transfer.export.ExportReader;
import antumbra.transfer.usync.UsyncReader;
import antumbra.transfer.zip.CheckedZip;
import antumbra.transfer.zip.ZipLimits;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;

/** An uploaded zip that is sound, within the limits, and holds an export. The file must stay until this is closed. */
public final class Archive implements Closeable {
    private final CheckedZip zip;
    private final ExportReader reader;

    private Archive(CheckedZip zip, ExportReader reader) {
        this.zip = zip;
        this.reader = reader;
    }

    /**
     * Checks every entry of the zip and finds the export in it, without parsing any item.
     *
     * @throws Rejection naming the entry at fault or the limit that was passed
     * @throws IOException if the file itself cannot be read
     */
    public static Archive open(Path zip) throws IOException {
        CheckedZip checked = CheckedZip.open(zip, ZipLimits.DEFAULT);
        try {
            return new Archive(checked, UsyncReader.find(checked.files()).orElseThrow(Archive::noExport));
        } catch (RuntimeException refused) {
            checked.close();
            throw refused;
        }
    }

    ExportReader reader() {
        return reader;
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }

    private static Rejection noExport() {
        return new Rejection(
                Rejection.Reason.INVALID,
                null,
                "The zip holds no uSync export: expected .config files in folders such as uSync/v17/Content.");
    }
}
