package antumbra.transfer.zip;

import static java.nio.charset.StandardCharsets.UTF_8;

import antumbra.model.Rejection;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.zip.ZipEntry;

/**
 * Walks a zip's central directory as a stream, before {@link ZipFile} sees it. That class loads the directory whole,
 * whatever its size, and refuses an encrypted entry without naming it.
 */
final class ZipDirectory {
    private static final int END = 0x06054b50;
    private static final int END_SIZE = 22;
    private static final int LOCATOR_64 = 0x07064b50;
    private static final int LOCATOR_64_SIZE = 20;
    private static final int END_64 = 0x06064b50;
    private static final int END_64_SIZE = 56;
    private static final int FILE = 0x04034b50;
    private static final int ENTRY = 0x02014b50;
    private static final int ENTRY_SIZE = 46;
    private static final int EXTRA_64 = 1;
    private static final int MAX_COMMENT = 0xffff;
    private static final int SEE_END_64 = -1;

    private ZipDirectory() {}

    static void check(Path zip, ZipLimits limits) throws IOException {
        try (FileChannel file = FileChannel.open(zip)) {
            int tailSize = (int) Math.min(file.size(), LOCATOR_64_SIZE + END_SIZE + MAX_COMMENT);
            long tailStart = file.size() - tailSize;
            ByteBuffer tail = read(from(file, tailStart), tailSize);
            int at = tailSize - END_SIZE;
            while (at >= 0 && !isEnd(file, tail, tailStart, at)) {
                at--;
            }
            if (at < 0) {
                throw broken();
            }
            long end = tailStart + at;
            long size = Integer.toUnsignedLong(tail.getInt(at + 12));
            if (at >= LOCATOR_64_SIZE && tail.getInt(at - LOCATOR_64_SIZE) == LOCATOR_64) {
                end = tail.getLong(at - LOCATOR_64_SIZE + 8);
                size = longSize(read(from(file, end), END_64_SIZE), tail, at);
            }
            checkEntries(from(file, end - size), size, file.size(), limits);
        }
    }

    /** By {@link ZipFile}'s own rule, or it would load another directory than the one that was checked. */
    private static boolean isEnd(FileChannel file, ByteBuffer tail, long tailStart, int at) throws IOException {
        if (tail.getInt(at) != END) {
            return false;
        }
        long directory = tailStart + at - Integer.toUnsignedLong(tail.getInt(at + 12));
        long first = directory - Integer.toUnsignedLong(tail.getInt(at + 16));
        return at + END_SIZE + tail.getChar(at + 20) == tail.limit()
                || (first >= 0
                        && read(from(file, directory), 4).getInt() == ENTRY
                        && read(from(file, first), 4).getInt() == FILE);
    }

    /** {@link ZipFile} makes room for as many entries as this record states, and ignores one that disagrees with the short one. */
    private static long longSize(ByteBuffer longEnd, ByteBuffer tail, int at) {
        long count = longEnd.getLong(32);
        long size = longEnd.getLong(40);
        if (longEnd.getInt(0) != END_64
                || size < 0
                || longEnd.getLong(48) < 0
                || count < 0
                || count > size / ENTRY_SIZE
                || (tail.getShort(at + 10) != SEE_END_64 && tail.getChar(at + 10) != count)
                || !agrees(tail.getInt(at + 12), size)
                || !agrees(tail.getInt(at + 16), longEnd.getLong(48))) {
            throw broken();
        }
        return size;
    }

    private static boolean agrees(int stated, long value) {
        return stated == SEE_END_64 || Integer.toUnsignedLong(stated) == value;
    }

    private static void checkEntries(InputStream directory, long size, long zipBytes, ZipLimits limits)
            throws IOException {
        if (size > limits.directoryBytes()) {
            throw ZipLimits.exceeded(null, "The zip's list of entries", limits.directoryBytes());
        }
        long offset = 0;
        for (int count = 1; offset < size; count++) {
            if (count > limits.entries()) {
                throw new Rejection(
                        Rejection.Reason.TOO_LARGE,
                        null,
                        "The zip has more than the limit of " + limits.entries() + " entries.");
            }
            ByteBuffer entry = read(directory, ENTRY_SIZE);
            if (entry.getInt(0) != ENTRY) {
                throw broken();
            }
            int nameSize = entry.getChar(28);
            int restSize = nameSize + entry.getChar(30) + entry.getChar(32);
            ByteBuffer rest = read(directory, restSize);
            String name = CheckedZip.label(UTF_8.decode(rest.slice(0, nameSize)).toString());
            checkLongStart(entry, rest.position(nameSize).limit(nameSize + entry.getChar(30)), zipBytes);
            if ((entry.getChar(8) & 1) != 0) {
                throw Rejection.invalid(name, "the entry is encrypted; make the zip without a password.");
            }
            if (entry.getChar(10) != ZipEntry.STORED && entry.getChar(10) != ZipEntry.DEFLATED) {
                throw Rejection.invalid(name, "the entry's compression is not supported; make the zip with Deflate.");
            }
            offset += ENTRY_SIZE + restSize;
        }
    }

    /** A seek far past the end fails as a fault of the disk would. The start follows whichever sizes are long too. */
    private static void checkLongStart(ByteBuffer entry, ByteBuffer extras, long zipBytes) {
        int start = 4 + (entry.getInt(20) == SEE_END_64 ? 8 : 0) + (entry.getInt(24) == SEE_END_64 ? 8 : 0);
        for (int at = extras.position();
                entry.getInt(42) == SEE_END_64 && at + start + 8 <= extras.limit();
                at += 4 + extras.getChar(at + 2)) {
            if (extras.getChar(at) == EXTRA_64 && Long.compareUnsigned(extras.getLong(at + start), zipBytes) > 0) {
                throw broken();
            }
        }
    }

    private static InputStream from(FileChannel file, long position) throws IOException {
        if (position < 0 || position > file.size()) {
            throw broken();
        }
        return new BufferedInputStream(Channels.newInputStream(file.position(position)));
    }

    private static ByteBuffer read(InputStream in, int size) throws IOException {
        byte[] bytes = in.readNBytes(size);
        if (bytes.length < size) {
            throw broken();
        }
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    static Rejection broken() {
        return new Rejection(Rejection.Reason.INVALID, null, "The file is not a zip, or is damaged or cut short.");
    }
}
