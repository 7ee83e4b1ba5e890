package antumbra.files;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;

/** Reads a range a chunk at a time. Each is one bounded call, and a slow reader holds no connection between them. */
class ChunkedStream extends InputStream {
    static final int CHUNK = 1 << 20;

    /** Gives at least one byte from the start on, unless the content has ended. */
    @FunctionalInterface
    interface Chunks {
        byte[] read(long start, int most) throws IOException;
    }

    private final Chunks chunks;
    private final long end;
    private long next;
    private ByteBuffer chunk = ByteBuffer.allocate(0);

    ChunkedStream(long start, long end, Chunks chunks) {
        this.next = start;
        this.end = end;
        this.chunks = chunks;
    }

    /** The part of a file of that size which {@link FileSystem#read} was asked for. */
    static InputStream of(long size, long offset, long length, Chunks chunks) {
        long start = Math.min(offset, size);
        return new ChunkedStream(start, start + Math.min(length, size - start), chunks);
    }

    @Override
    public int read() throws IOException {
        return fill() ? chunk.get() & 0xff : -1;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        if (length == 0) {
            return 0;
        }
        if (!fill()) {
            return -1;
        }
        int count = Math.min(length, chunk.remaining());
        chunk.get(into, offset, count);
        return count;
    }

    private boolean fill() throws IOException {
        if (!chunk.hasRemaining() && next < end) {
            chunk = ByteBuffer.wrap(chunks.read(next, (int) Math.min(CHUNK, end - next)));
            if (!chunk.hasRemaining()) {
                throw new EOFException("The file ended, or was replaced, after " + next + " of " + end + " bytes.");
            }
            next += chunk.remaining();
        }
        return chunk.hasRemaining();
    }
}
