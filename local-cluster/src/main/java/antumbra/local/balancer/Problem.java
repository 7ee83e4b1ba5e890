package antumbra.local.balancer;

import antumbra.local.system.Json;
import antumbra.model.ProblemCode;
import io.vertx.core.Future;
import io.vertx.core.buffer.Buffer;
import io.vertx.httpproxy.Body;
import io.vertx.httpproxy.ProxyRequest;
import io.vertx.httpproxy.ProxyResponse;

/** The answers that the balancer gives by itself, as RFC 9457 problem details. */
enum Problem {
    CONNECTION_LOST(
            ProblemCode.UPSTREAM_FAILED, "Bad Gateway", "The replica closed the connection before it answered."),
    NO_REPLICA(ProblemCode.NOT_READY, "Service Unavailable", "No replica is ready to take the request."),
    NO_ANSWER(ProblemCode.UPSTREAM_TIMEOUT, "Gateway Timeout", "The replica did not answer in time.");

    private final int status;
    private final String body;

    Problem(ProblemCode code, String title, String detail) {
        this.status = code.status();
        this.body = Json.object()
                .put("title", title)
                .put("status", status)
                .put("code", code.toString())
                .put("detail", detail)
                .toString();
    }

    Future<ProxyResponse> answer(ProxyRequest request) {
        ProxyResponse response = request.release()
                .response()
                .setStatusCode(status)
                .putHeader("Content-Type", "application/problem+json")
                .setBody(Body.body(Buffer.buffer(body)));
        if (this == NO_REPLICA) {
            response.putHeader("Retry-After", "1");
        }
        return Future.succeededFuture(response);
    }
}
