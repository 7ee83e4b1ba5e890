package antumbra.delivery.filters;

import static java.util.Objects.requireNonNullElse;

import antumbra.composition.Composed;
import antumbra.delivery.http.Admission;
import antumbra.delivery.http.Answer;
import antumbra.delivery.http.Endpoint;
import antumbra.delivery.media.MediaRoute;
import antumbra.delivery.replica.View;
import antumbra.website.IncomingRequest;
import antumbra.website.RequestFilter;
import io.netty.handler.codec.http.QueryStringDecoder;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.Router;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** The first handler of every request: it admits it, and then shows it to the request filters. */
@Singleton
final class Gate {
    private static final Logger LOG = Logger.getLogger(Gate.class);

    private final Admission admission;
    private final MediaRoute media;
    private final List<RequestFilter> filters;

    Gate(Admission admission, MediaRoute media, Composed<RequestFilter> filters) {
        this.admission = admission;
        this.media = media;
        this.filters = filters.list();
    }

    void route(@Observes Router router) {
        router.route().order(-2).handler(context -> {
            context.request().resume();
            admission.admit(context.request(), (view, uri) -> {
                Answer reply = reply(context.request(), view);
                if (reply == null) {
                    new Admission.Ticket(view, uri).giveTo(context);
                    context.next();
                } else {
                    admission.refuse(context.request(), reply, view);
                }
            });
        });
    }

    private @Nullable Answer reply(HttpServerRequest request, View view) {
        String path = request.path();
        try {
            path = path.indexOf('%') < 0 && path.indexOf('#') < 0 ? path : new QueryStringDecoder(path).path();
        } catch (IllegalArgumentException malformed) {
            return Answer.problem(400, "URL: a % must be followed by two hexadecimal digits.");
        }
        IncomingRequest.Area area = media.claims(view, request.path(), path)
                ? IncomingRequest.Area.MEDIA
                : Endpoint.isApi(request.path()) ? IncomingRequest.Area.API : IncomingRequest.Area.SITE;
        IncomingRequest incoming = new FilteredRequest(request, view, area, path);
        for (RequestFilter filter : filters) {
            try {
                RequestFilter.Reply reply = filter.filter(incoming);
                if (reply != null) {
                    return answer(reply);
                }
            } catch (RuntimeException failure) {
                // It may have been the one that keeps people out.
                LOG.errorf(failure, "%s failed on %s", filter.getClass().getName(), request.path());
                return Answer.problem(500, "The request failed; the replica's log has the cause.")
                        .unkept();
            }
        }
        return null;
    }

    private static Answer answer(RequestFilter.Reply reply) {
        Map<String, String> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        headers.putAll(reply.headers());
        String type = requireNonNullElse(headers.remove("Content-Type"), "text/plain; charset=utf-8");
        // Netty refuses a line break in a header.
        HttpHeaders.headers().addAll(headers).add("Content-Type", type);
        return new Answer(reply.status(), type, headers, Buffer.buffer(reply.body()));
    }
}
