package antumbra.delivery.http;

import io.vertx.core.MultiMap;
import io.vertx.core.http.HttpHeaders;
import java.util.Map;

/** An answer with its headers already in bytes, since a cached one is written many times. */
final class Outgoing {
    final Answer answer;
    final CharSequence contentType;

    /** Names and values in turn. */
    private final CharSequence[] headers;

    Outgoing(Answer answer) {
        this.answer = answer;
        contentType = HttpHeaders.createOptimized(answer.contentType());
        headers = new CharSequence[2 * answer.headers().size()];
        int at = 0;
        for (Map.Entry<String, String> header : answer.headers().entrySet()) {
            headers[at++] = HttpHeaders.createOptimized(header.getKey());
            headers[at++] = HttpHeaders.createOptimized(header.getValue());
        }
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
