package antumbra.delivery.filters;

import static java.util.Objects.requireNonNullElse;

import antumbra.composition.Composed;
import antumbra.delivery.http.Answer;
import antumbra.delivery.http.Endpoint;
import antumbra.delivery.media.MediaRoute;
import antumbra.delivery.replica.View;
import antumbra.model.ProblemCode;
import antumbra.website.IncomingRequest;
import antumbra.website.RequestFilter;
import io.netty.handler.codec.http.QueryStringDecoder;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Shows a request to each filter in turn. */
@Singleton
public final class RequestFilters {
    private static final Logger LOG = Logger.getLogger(RequestFilters.class);

    private final MediaRoute media;
    private final List<RequestFilter> filters;

    RequestFilters(MediaRoute media, Composed<RequestFilter> filters) {

        this.media = media;
        this.filters = filters.list();
    }

    /** The answer that ends the request here; null if every filter lets it through. */
    public @Nullable Answer reply(HttpServerRequest request, View view) {
        String path = request.path();
        try {
            path = path.indexOf('%') < 0 && path.indexOf('#') < 0 ? path : new QueryStringDecoder(path).path();
        } catch (IllegalArgumentException malformed) {
            return Answer.problem(ProblemCode.INVALID, "URL: a % must be followed by two hexadecimal digits.");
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
                return Answer.problem(
                                ProblemCode.INTERNAL_ERROR, "The request failed; the replica's log has the cause.")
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
