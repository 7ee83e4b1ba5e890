package antumbra.delivery.http;

import antumbra.clients.Clients;
import antumbra.delivery.replica.View;
import antumbra.model.ProblemCode;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.vertx.core.MultiMap;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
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
    private final Transfers transfers;
    private final Counter refusals;

    Responder(
            @ConfigProperty(name = "quarkus.http.cors.enabled", defaultValue = "false") boolean cors,
            Vertx vertx,
            Clients clients,
            MeterRegistry registry) {
        transfers = new Transfers(vertx, clients, Runtime.getRuntime().maxMemory() / 8);
        Gauge.builder("antumbra.delivery.unsent.bytes", transfers::held).register(registry);
        refusals = registry.counter("antumbra.delivery.requests", "outcome", "unavailable");
        vary = HttpHeaders.createOptimized(cors ? VARY + ", Origin" : VARY);
        // Plain bytes suit every client, so only a compressed answer varies by encoding.
        varyCompressed = HttpHeaders.createOptimized(vary + ", Accept-Encoding");
    }

    /** @param view the one that the answer was made from, if any */
    void write(HttpServerRequest request, Answer answer, @Nullable View view) {
        write(request, new EncodedAnswer(answer), view);
    }

    void write(HttpServerRequest request, EncodedAnswer outgoing, @Nullable View view) {
        Answer answer = outgoing.answer;
        HttpServerResponse response = request.response();
        if (response.closed() || response.headWritten()) {
            return;
        }
        boolean known = answer.isKnownTo(request.getHeader(HttpHeaders.IF_NONE_MATCH));
        boolean bodiless = known || request.method().equals(HttpMethod.HEAD);
        Transfers.Transfer transfer = null;
        if (!bodiless && Transfers.isNeeded(request, answer.body())) {
            transfer = transfers.admit(request, answer.body());
            if (transfer == null) {
                refusals.increment();
                write(
                        request,
                        Answer.unavailable(ProblemCode.BUSY, "This replica is sending too many large answers."),
                        null);
                return;
            }
        }
        MultiMap headers = response.headers();
        outgoing.addHeadersTo(headers);
        if (view != null) {
            headers.add(POSITION, Long.toString(view.position()));
        }
        if (view != null && !headers.contains(HttpHeaders.VARY, Answer.BY_ENCODING, false)) {
            headers.set(HttpHeaders.VARY, headers.contains(HttpHeaders.CONTENT_ENCODING) ? varyCompressed : vary);
        }
        if (known) {
            headers.remove(HttpHeaders.CONTENT_ENCODING);
        } else {
            headers.add(HttpHeaders.CONTENT_TYPE, outgoing.contentType);
        }
        response.setStatusCode(known ? 304 : answer.status());
        if (bodiless) {
            response.end();
        } else if (transfer == null) {
            response.end(answer.body());
        } else {
            transfer.start();
        }
    }
}
