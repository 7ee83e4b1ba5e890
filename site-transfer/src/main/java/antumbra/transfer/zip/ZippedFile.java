package antumbra.transfer.zip;

import antumbra.files.FileSource;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipFile;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** One file of a {@link CheckedZip}, readable while that is open. */
@API(status = API.Status.INTERNAL)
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
        return hasExtension("config") || hasExtension("uda");
    }

    public boolean hasExtension(String extension) {
        return path.toLowerCase(Locale.ROOT).endsWith("." + extension);
    }

    public String name() {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    /** What follows the last folder of that name, in any letter case; null if it lies in none. */
    public @Nullable String beneath(String folder) {
        return after("(?:.*/)?", folder);
    }

    /** The same for the first folder of that name. */
    public @Nullable String beneathOutermost(String folder) {
        return after("(?:.*?/)??", folder);
    }

    private @Nullable String after(String start, String folder) {
        Matcher match = Pattern.compile(
                        start + Pattern.quote(folder) + "/(.+)", Pattern.CASE_INSENSITIVE | Pattern.DOTALL)
                .matcher(path);
        return match.matches() ? match.group(1) : null;
    }

    public FileSource source() {
        return new FileSource(size, () -> zip.getInputStream(zip.getEntry(entry)));
    }

    /** The whole of a file whose size has been checked. */
    public byte[] bytes() {
        try (InputStream in = zip.getInputStream(zip.getEntry(entry))) {
            return in.readNBytes(Math.toIntExact(size));
        } catch (IOException failure) {
            throw new UncheckedIOException("Cannot read " + path + " from the uploaded zip", failure);
        }
    }
}
