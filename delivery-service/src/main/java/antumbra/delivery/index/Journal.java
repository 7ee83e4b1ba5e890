package antumbra.delivery.index;

import static java.util.Objects.requireNonNullElse;

import antumbra.model.Json;
import antumbra.queue.Cursor;
import antumbra.store.replication.ItemKind;
import antumbra.store.replication.ItemReader;
import antumbra.store.replication.ReplicatedItem;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.UUID;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/**
 * The batches applied since the last Lucene commit. A batch is on disk before it is shown, so a replica that is killed
 * and restarted without its database never brings back a page that it had withdrawn.
 *
 * <p>The file is a magic number, then frames of length, CRC and payload. A batch is its item frames and then a seal
 * frame. Frames after the last seal are a batch that was never shown, and are dropped.
 */
public final class Journal implements Closeable {
    /** The items of one batch, which can be read any number of times. */
    @FunctionalInterface
    public interface Items {
        void forEach(ItemReader.Sink sink) throws IOException;
    }

    /** Receives the sealed batches in order. */
    @FunctionalInterface
    public interface Replay {
        void accept(Items items, Seal seal) throws IOException;
    }

    /** Says that a batch led from one position to a cursor and a digest. */
    public record Seal(long from, Cursor cursor, long digest) {}

    private static final long MAGIC = 0x416e744a726e6c31L;
    private static final int FRAME_HEADER = 8;
    /** Longer than any item, so that a damaged length cannot fill the heap. */
    private static final int MAX_FRAME = 64 << 20;

    private static final int SCAN_BLOCK = 1 << 20;
    private static final byte ITEM = 1;
    private static final byte GONE = 2;
    private static final byte SEAL = 3;
    private static final byte SET_ASIDE = 4;

    private final FileChannel file;
    private long sealed = Long.BYTES;
    private long end = Long.BYTES;

    private Journal(FileChannel file) {
        this.file = file;
    }

    public static Journal create(Path path) throws IOException {
        Files.write(
                path,
                ByteBuffer.allocate(Long.BYTES).putLong(MAGIC).array(),
                StandardOpenOption.CREATE_NEW,
                StandardOpenOption.SYNC);
        return open(path);
    }

    /** Call {@link #replay} next. */
    public static Journal open(Path path) throws IOException {
        return new Journal(FileChannel.open(path, StandardOpenOption.READ, StandardOpenOption.WRITE));
    }

    public void replay(Replay replay) throws IOException {
        if (file.size() < Long.BYTES || read(0, Long.BYTES).getLong() != MAGIC) {
            throw new DamagedIndex("the journal is damaged", null);
        }
        for (byte[] frame = frameAt(end); frame != null; frame = frameAt(end)) {
            long next = end + FRAME_HEADER + frame.length;
            if (frame[0] == SEAL) {
                replay.accept(unsealed(), Json.read(Arrays.copyOfRange(frame, 1, frame.length), Seal.class));
                sealed = next;
            }
            end = next;
        }
        if (hasSealAfter(end)) {
            throw new DamagedIndex("the journal is damaged before its last batch", null);
        }
        abandon();
    }

    /** A torn write leaves no seal behind it, so one that is there belongs to a batch that may have been shown. */
    private boolean hasSealAfter(long from) throws IOException {
        long size = file.size();
        for (long start = from; start < size; start += SCAN_BLOCK) {
            ByteBuffer block = read(start, (int) Math.min(SCAN_BLOCK + FRAME_HEADER, size - start));
            for (int at = 0; at + FRAME_HEADER < block.limit(); at++) {
                if (block.get(at + FRAME_HEADER) == SEAL && block.getShort(at) == 0 && frameAt(start + at) != null) {
                    return true;
                }
            }
        }
        return false;
    }

    public void append(ReplicatedItem item) throws IOException {
        byte[] body = item.body();
        ByteArrayOutputStream frame = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(frame);
        String excess = item.excess();
        out.writeByte(body == null ? GONE : excess == null ? ITEM : SET_ASIDE);
        out.writeUTF(item.kind().key());
        out.writeLong(item.id().getMostSignificantBits());
        out.writeLong(item.id().getLeastSignificantBits());
        if (excess != null) {
            out.writeLong(item.fingerprint());
            out.writeUTF(excess);
        }
        write(frame.toByteArray(), requireNonNullElse(body, new byte[0]));
    }

    /** The items appended since the last seal. They are read from the file, so a batch of any size fits in memory. */
    public Items unsealed() {
        long from = sealed;
        long to = end;
        return sink -> {
            for (long at = from; at < to; ) {
                byte[] frame = frameAt(at);
                if (frame == null) {
                    throw new DamagedIndex("the journal does not hold what was written to it", null);
                }
                at += FRAME_HEADER + frame.length;
                sink.accept(item(frame));
            }
        };
    }

    private static ReplicatedItem item(byte[] frame) throws IOException {
        DataInputStream in = new DataInputStream(new ByteArrayInputStream(frame, 1, frame.length - 1));
        ItemKind kind = ItemKind.of(in.readUTF());
        UUID id = new UUID(in.readLong(), in.readLong());
        if (frame[0] != SET_ASIDE) {
            return new ReplicatedItem(kind, id, frame[0] == GONE ? null : in.readAllBytes());
        }
        long fingerprint = in.readLong();
        String excess = in.readUTF();
        return ReplicatedItem.setAside(kind, id, in.readAllBytes(), fingerprint, excess);
    }

    public long unsealedBytes() {
        return end - sealed;
    }

    /** Makes the batch durable. */
    public void seal(Seal seal) throws IOException {
        byte[] json = Json.bytes(seal);
        write(new byte[] {SEAL}, json);
        file.force(false);
        sealed = end;
    }

    /** Drops the items appended since the last seal. */
    public void abandon() throws IOException {
        end = sealed;
        file.truncate(end);
    }

    /** Drops everything; the index's commit now holds it. */
    public void clear() throws IOException {
        sealed = Long.BYTES;
        abandon();
        file.force(false);
    }

    /** The bytes that a restart would replay. */
    public long size() {
        return sealed - Long.BYTES;
    }

    @Override
    public void close() throws IOException {
        file.close();
    }

    private void write(byte[] head, byte[] body) throws IOException {
        ByteBuffer frame = ByteBuffer.allocate(FRAME_HEADER + head.length + body.length)
                .putInt(head.length + body.length)
                .putInt(crc(head, body))
                .put(head)
                .put(body)
                .flip();
        while (frame.hasRemaining()) {
            frame.position(frame.position() + file.write(slice(frame), end + frame.position()));
        }
        end += frame.limit();
    }

    /** Null where no whole, intact frame begins. */
    private byte @Nullable [] frameAt(long at) throws IOException {
        long available = file.size() - at - FRAME_HEADER;
        if (available <= 0) {
            return null;
        }
        ByteBuffer header = read(at, FRAME_HEADER);
        int length = header.getInt();
        if (length <= 0 || length > available || length > MAX_FRAME) {
            return null;
        }
        byte[] payload = read(at + FRAME_HEADER, length).array();
        return crc(payload) == header.getInt() ? payload : null;
    }

    private ByteBuffer read(long at, int length) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(length);
        while (bytes.hasRemaining()) {
            int read = file.read(slice(bytes), at + bytes.position());
            if (read < 0) {
                throw new EOFException("the journal ends early");
            }
            bytes.position(bytes.position() + read);
        }
        return bytes.flip();
    }

    /** Java copies through a native buffer as long as the transfer, and each thread keeps its longest. */
    private static ByteBuffer slice(ByteBuffer bytes) {
        return bytes.slice(bytes.position(), Math.min(bytes.remaining(), SCAN_BLOCK));
    }

    private static int crc(byte[]... parts) {
        CRC32C crc = new CRC32C();
        for (byte[] part : parts) {
            crc.update(part);
        }
        return (int) crc.getValue();
    }
}
