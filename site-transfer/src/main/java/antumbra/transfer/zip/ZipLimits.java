package antumbra.transfer.zip;

import antumbra.model.Rejection;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * How much a zip may hold.
 *
 * @param directoryBytes the size of the zip's list of entries, which is held in memory
 * @param itemBytes the unpacked size of one file that is parsed in memory; four times that for a .uda file
 */
@API(status = API.Status.INTERNAL)
public record ZipLimits(int entries, long directoryBytes, long unpackedBytes, long itemBytes) {
    private static final long MB = 1 << 20;

    public static final ZipLimits DEFAULT = new ZipLimits(500_000, 96 * MB, 4096 * MB, 16 * MB);

    /** The default, with more room for a zip that is itself large: media hardly compresses, and a bomb does. */
    public static ZipLimits forZipOf(long bytes) {
        return new ZipLimits(
                DEFAULT.entries, DEFAULT.directoryBytes, Math.max(DEFAULT.unpackedBytes, 4 * bytes), DEFAULT.itemBytes);
    }

    /** An export's .uda file holds a page's draft and its published version, and escapes their JSON once more. */
    long bytesOf(ZippedFile item) {
        return item.hasExtension("uda") ? 4 * itemBytes : itemBytes;
    }

    static Rejection exceeded(@Nullable String entry, String what, long bytes) {
        String size = bytes % MB == 0 ? bytes / MB + " MB" : bytes + " bytes";
        return new Rejection(Rejection.Reason.TOO_LARGE, entry, what + " is larger than the limit of " + size + ".");
    }
}
