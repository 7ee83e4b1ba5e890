package antumbra.transfer.zip;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.zip.ZipFile;

/** One file of a {@link CheckedZip}, readable while that is open. */
public final class ZippedFile {
    private final ZipFile zip;
    private final String entry;
    private final String path;
    private final long size;

    ZippedFile(ZipFile zip, String entry, String path, long size) {
        this.zip = zip;
        this.entry = entry;
        this.path = path.equals(entry) ? entry : path;
        this.size = size;
    }

    /** Relative to the zip's root, with forward slashes and no empty, "." or ".." parts. */
    public String path() {
        return path;
    }

    /** The unpacked size, as measured. */
    public long size() {
        return size;
    }

    /** Whether it is of a kind that holds an item, and so is within {@link ZipLimits#itemBytes}. */
    public boolean isItem() {
        return path.toLowerCase(Locale.ROOT).endsWith(".config");
    }

    /** The whole of a file that {@link #isItem}. */
    public byte[] bytes() {
        try (InputStream in = zip.getInputStream(zip.getEntry(entry))) {
            return in.readNBytes(Math.toIntExact(size));
        } catch (IOException failure) {
            throw new UncheckedIOException("Cannot read " + path + " from the uploaded zip", failure);
        }
    }
}
