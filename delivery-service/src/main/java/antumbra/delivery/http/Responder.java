package antumbra.delivery.http;

import antumbra.delivery.replica.View;
import io.vertx.core.MultiMap;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import jakarta.inject.Singleton;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/** Writes answers, with the headers that depend on the request or the view rather than on the content. */
@Singleton
final class Responder {
    private static final CharSequence POSITION = HttpHeaders.createOptimized("Antumbra-Position");
    private static final String VARY = "Accept-Language, Accept-Segment, Preview, Start-Item";

    private final CharSequence vary;
    private final CharSequence varyCompressed;

    Responder(@ConfigProperty(name = "quarkus.http.cors.enabled", defaultValue = "false") boolean cors) {
        vary = HttpHeaders.createOptimized(cors ? VARY + ", Origin" : VARY);
        // Plain bytes suit every client, so only a compressed answer varies by encoding.
        varyCompressed = HttpHeaders.createOptimized(vary + ", Accept-Encoding");
    }

    /** @param view the one that the answer was made from, if any */
    void write(HttpServerRequest request, Answer answer, @Nullable View view) {
        write(request, new Outgoing(answer), view);
    }

    void write(HttpServerRequest request, Outgoing outgoing, @Nullable View view) {
        Answer answer = outgoing.answer;
        HttpServerResponse response = request.response();
        if (response.closed() || response.headWritten()) {
            return;
        }
        MultiMap headers = response.headers();
        outgoing.addHeadersTo(headers);
        if (view != null) {
            headers.add(POSITION, Long.toString(view.position()));
        }
        if (view != null && !headers.contains(HttpHeaders.VARY, Answer.BY_ENCODING, false)) {
            headers.set(HttpHeaders.VARY, headers.contains(HttpHeaders.CONTENT_ENCODING) ? varyCompressed : vary);
        }
        if (answer.isKnownTo(request.getHeader(HttpHeaders.IF_NONE_MATCH))) {
            headers.remove(HttpHeaders.CONTENT_ENCODING);
            response.setStatusCode(304).end();
        } else {
            headers.add(HttpHeaders.CONTENT_TYPE, outgoing.contentType);
            response.setStatusCode(answer.status()).end(answer.body());
        }
    }
}
