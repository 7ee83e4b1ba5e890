package antumbra.delivery.http;

import io.vertx.core.MultiMap;
import io.vertx.core.http.HttpHeaders;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An answer with its headers already in bytes, since a cached one is written many times. */
final class EncodedAnswer {
    /** The latest name or content type for each hash. Threads may race for a slot, since an entry is immutable. */
    private static final @Nullable Spelled[] COMMON = new Spelled[256];

    private record Spelled(String text, CharSequence bytes) {}

    final Answer answer;
    final CharSequence contentType;

    /** Names and values in turn. */
    private final CharSequence[] headers;

    EncodedAnswer(Answer answer) {
        this.answer = answer;
        contentType = shared(answer.contentType());
        headers = new CharSequence[2 * answer.headers().size()];
        int at = 0;
        for (Map.Entry<String, String> header : answer.headers().entrySet()) {
            headers[at++] = shared(header.getKey());
            headers[at++] = HttpHeaders.createOptimized(header.getValue());
        }
    }

    /** One copy for all answers, which then stays in the processor's cache. */
    private static CharSequence shared(String text) {
        int slot = text.hashCode() & (COMMON.length - 1);
        Spelled known = COMMON[slot];
        if (known == null || !known.text.equals(text)) {
            known = new Spelled(text, HttpHeaders.createOptimized(text));
            COMMON[slot] = known;
        }
        return known.bytes;
    }

    void addHeadersTo(MultiMap response) {
        for (int at = 0; at < headers.length; at += 2) {
            response.add(headers[at], headers[at + 1]);
        }
    }

    /** About what it takes on the heap, where each header is both text and bytes. */
    int size() {
        int size = answer.body().length();
        for (CharSequence part : headers) {
            size += 48 + 2 * part.length();
        }
        return size;
    }
}
