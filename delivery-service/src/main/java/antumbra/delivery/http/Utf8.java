package antumbra.delivery.http;

import io.netty.buffer.ByteBufUtil;
import io.vertx.core.buffer.Buffer;
import java.util.List;

/** Encodes a text a slice at a time. Java would first set aside three bytes for each character of the whole. */
final class Utf8 {
    static final int SLICE = 64 << 10;

    private Utf8() {}

    static Buffer of(List<CharSequence> parts) {
        Buffer bytes =
                Buffer.buffer(parts.stream().mapToInt(ByteBufUtil::utf8Bytes).sum());
        for (CharSequence part : parts) {
            int from = 0;
            while (from < part.length()) {
                int to = Math.min(from + SLICE, part.length());
                to -= to < part.length() && Character.isHighSurrogate(part.charAt(to - 1)) ? 1 : 0;
                bytes.appendString(part.subSequence(from, to).toString());
                from = to;
            }
        }
        return bytes;
    }
}
