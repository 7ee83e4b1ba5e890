package antumbra.delivery.media;

import java.nio.ByteBuffer;

/** Bytes of an answer that are held in memory, with the room that they take. */
record Part(ByteBuffer bytes, MediaMemory.Share share) implements AutoCloseable {
    /** Lets go of the bytes from here on, which the caller must not keep either. */
    Part emptied(long keptRoom) {
        share.shrinkTo(keptRoom);
        return new Part(ByteBuffer.allocate(0), share);
    }

    @Override
    public void close() {
        share.close();
    }
}
