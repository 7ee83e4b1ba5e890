package antumbra.delivery.changes;

import antumbra.delivery.http.Access;
import antumbra.delivery.http.Admission;
import antumbra.delivery.http.Answer;
import antumbra.delivery.http.Endpoint;
import antumbra.delivery.http.SiteRequest;
import antumbra.delivery.replica.View;
import antumbra.model.ProblemCode;
import antumbra.model.Rejection;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import jakarta.inject.Singleton;
import org.jspecify.annotations.Nullable;

/** {@code GET /api/v1/changes}. It obeys the Delivery API's switches. */
@Singleton
public final class ChangesRoute {
    /** How soon a browser comes back. */
    static final String RETRY = "retry: 1000\n";

    private static final String PATH = "/api/v1/changes";
    private static final String HEADER = "Last-Event-ID";
    private static final String PARAMETER = "lastEventId";

    private final Admission admission;
    private final ChangeStream stream;
    private final Access access;

    ChangesRoute(Admission admission, ChangeStream stream, Access access) {
        this.admission = admission;
        this.stream = stream;
        this.access = access;
    }

    public boolean claims(String rawPath) {
        return Endpoint.isBeneath(rawPath, PATH) && rawPath.length() <= PATH.length() + 1;
    }

    public void serve(HttpServerRequest request, Admission.Ticket ticket) {
        Answer refusal = access.refusal(request, Endpoint.Guard.CONTENT);
        if (refusal != null) {
            admission.refuse(request, refusal);
            return;
        }
        try {
            open(request, ticket.view(), resumeAfter(request, ticket.uri()));
        } catch (Rejection refused) {
            admission.refuse(request, Answer.problem(refused).with("Cache-Control", "no-store"));
        }
    }

    private void open(HttpServerRequest request, View view, @Nullable Long resumeAfter) {
        if (request.method().equals(HttpMethod.HEAD)) {
            head(request, view).end();
            return;
        }
        ChangeStream.Place place = stream.open(request, view, resumeAfter, () -> head(request, view));
        if (place == ChangeStream.Place.FULL) {
            // Not counted as unavailable: the site is served as well as ever.
            admission.refuse(
                    request,
                    Answer.unavailable(ProblemCode.BUSY, "This replica has as many change streams as it takes."));
        } else if (place == ChangeStream.Place.STOPPING) {
            // A browser comes back after a stream that ends, but never after an error.
            head(request, view).end(RETRY + (resumeAfter == null ? "id: " + view.position() + "\n" : "") + "\n");
        }
    }

    private static HttpServerResponse head(HttpServerRequest request, View view) {
        return request.response()
                .putHeader("Content-Type", "text/event-stream")
                .putHeader("Cache-Control", "no-store, no-transform")
                .putHeader("X-Accel-Buffering", "no")
                .putHeader("Antumbra-Position", Long.toString(view.position()));
    }

    /** The header wins: a browser that reconnects sends it with the URL that it was first given. */
    private static @Nullable Long resumeAfter(HttpServerRequest request, String uri) {
        String header = request.getHeader(HEADER);
        if (header != null && !header.isBlank()) {
            return Admission.position(HEADER, header);
        }
        String parameter = new SiteRequest(uri, "", null, null, null, false, false, false)
                .parameters()
                .first(PARAMETER);
        return parameter == null ? null : Admission.position(PARAMETER, parameter);
    }
}
