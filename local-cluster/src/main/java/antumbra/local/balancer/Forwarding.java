package antumbra.local.balancer;

import io.vertx.core.Future;
import io.vertx.core.MultiMap;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.core.net.HostAndPort;
import io.vertx.httpproxy.ProxyContext;
import io.vertx.httpproxy.ProxyInterceptor;
import io.vertx.httpproxy.ProxyResponse;

/** Sets the headers that belong to this hop, and sends each request on its {@link Exchange}. */
final class Forwarding implements ProxyInterceptor {

    private final Vertx vertx;
    private final HttpClient client;
    private final Rotation rotation;

    Forwarding(Vertx vertx, HttpClient client, Rotation rotation) {
        this.vertx = vertx;
        this.client = client;
        this.rotation = rotation;
    }

    @Override
    public Future<ProxyResponse> handleProxyRequest(ProxyContext context) {
        describeCaller(context.request().proxiedRequest(), context.request().headers());
        return new Exchange(vertx, client, rotation, context.request()).send();
    }

    /** The balancer is the edge, so whatever a caller claims about earlier hops is dropped. */
    private static void describeCaller(HttpServerRequest incoming, MultiMap headers) {
        incoming.headers().names().stream()
                .filter(name -> name.matches("(?i)forwarded|x-forwarded-.*|expect"))
                .forEach(headers::remove);
        headers.set("X-Forwarded-For", incoming.remoteAddress().hostAddress());
        headers.set("X-Forwarded-Proto", "http");
        HostAndPort authority = incoming.authority();
        if (authority != null) {
            headers.set("X-Forwarded-Host", incoming.getHeader(HttpHeaders.HOST));
            headers.set("X-Forwarded-Port", String.valueOf(authority.port() > 0 ? authority.port() : 80));
        }
    }

    @Override
    public Future<Void> handleProxyResponse(ProxyContext context) {
        MultiMap headers = context.response().headers();
        headers.remove(HttpHeaders.CONNECTION).remove(HttpHeaders.KEEP_ALIVE);
        if (context.response().getStatusCode() == 304 && !headers.contains(HttpHeaders.CONTENT_LENGTH)) {
            // The proxy would otherwise announce chunks for an answer that has no body.
            context.response().getBody().stream().resume();
            context.response().setBody(null);
        }
        String type = headers.get(HttpHeaders.CONTENT_TYPE);
        Future<Void> sent = context.sendResponse();
        // The head would otherwise wait for the first event, which may be long in coming.
        HttpServerResponse outgoing = context.request().proxiedRequest().response();
        if (type != null && type.startsWith("text/event-stream") && outgoing.isChunked() && !outgoing.headWritten()) {
            outgoing.write("");
        }
        return sent;
    }
}
