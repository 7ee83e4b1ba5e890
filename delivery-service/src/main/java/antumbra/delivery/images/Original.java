package antumbra.delivery.images;

import com.sksamuel.scrimage.webp.DWebpHandler;
import java.io.IOException;
import java.nio.file.Path;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.ImageInputStreamImpl;

/** An image's bytes, on disk or in memory. */
interface Original {
    ImageInputStream open() throws IOException;

    /** Only for a WebP image. */
    byte[] asPng() throws IOException;

    static Original of(Path file) {
        return new Original() {
            @Override
            public ImageInputStream open() throws IOException {
                return new FileImageInputStream(file.toFile());
            }

            @Override
            public byte[] asPng() throws IOException {
                return new DWebpHandler().convert(file);
            }
        };
    }

    static Original of(byte[] bytes) {
        return new Original() {
            @Override
            public ImageInputStream open() {
                return new InMemory(bytes);
            }

            @Override
            public byte[] asPng() throws IOException {
                return new DWebpHandler().convert(bytes);
            }
        };
    }

    /** ImageIO's own stream over memory keeps a second copy of all that it reads. */
    final class InMemory extends ImageInputStreamImpl {
        private final byte[] bytes;

        private InMemory(byte[] bytes) {
            this.bytes = bytes;
        }

        @Override
        public int read() {
            bitOffset = 0;
            return streamPos < bytes.length ? bytes[(int) streamPos++] & 0xff : -1;
        }

        @Override
        public int read(byte[] into, int offset, int length) {
            bitOffset = 0;
            if (streamPos >= bytes.length) {
                return length == 0 ? 0 : -1;
            }
            int count = (int) Math.min(length, bytes.length - streamPos);
            System.arraycopy(bytes, (int) streamPos, into, offset, count);
            streamPos += count;
            return count;
        }

        @Override
        public long length() {
            return bytes.length;
        }
    }
}
