package antumbra.problems;

import antumbra.model.ProblemCode;
import antumbra.model.Rejection;
import antumbra.model.Unavailable;
import antumbra.queue.Failures;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ExceptionMapper;
import jakarta.ws.rs.ext.Provider;
import java.util.UUID;
import org.apiguardian.api.API;
import org.jboss.logging.Logger;

/** Turns every failure of a Jakarta REST route into problem details, in both services. */
@Provider
@API(status = API.Status.INTERNAL)
public final class RouteFailures implements ExceptionMapper<Exception> {
    private static final Logger LOG = Logger.getLogger(RouteFailures.class);

    @Override
    public Response toResponse(Exception failure) {
        return problem(failure).response().build();
    }

    private static Problem problem(Exception failure) {
        if (failure instanceof Rejection rejection) {
            return Problem.of(rejection);
        }
        if (failure instanceof WebApplicationException refusal) {
            return refusal.getCause() instanceof Rejection rejection ? Problem.of(rejection) : refused(refusal);
        }
        if (failure instanceof Unavailable away) {
            if (away.getCause() != null) {
                LOG.warn(away.getMessage());
            }
            return Problem.of(away.code(), String.valueOf(away.getMessage()));
        }
        if (Failures.isOutage(failure)) {
            LOG.warnf("The database did not answer a request: %s", Failures.describe(failure));
            return Problem.of(
                    ProblemCode.DATABASE_UNAVAILABLE,
                    "The database is unavailable or busy. A change was made either whole or not at all; read before you repeat it.");
        }
        String reference = UUID.randomUUID().toString();
        LOG.errorf(failure, "Request %s failed", reference);
        return Problem.of(
                ProblemCode.INTERNAL_ERROR,
                "The request failed. The node's log has the cause under " + reference + ".");
    }

    private static Problem refused(WebApplicationException refusal) {
        int status = refusal.getResponse().getStatus();
        return switch (status) {
            case 404 ->
                isFromRouting(refusal)
                        ? Problem.of(ProblemCode.NO_SUCH_ROUTE, "There is no such route; /q/openapi lists them.")
                        : Problem.of(ProblemCode.NOT_FOUND, Failures.describe(refusal));
            case 405 ->
                Problem.of(
                        ProblemCode.METHOD_NOT_ALLOWED,
                        "The route does not take this method; /q/openapi lists those it does.");
            case 415 ->
                Problem.of(
                        status,
                        ProblemCode.UNSUPPORTED_CONTENT_TYPE,
                        "The route does not take this Content-Type; send application/json, or application/zip for an import.",
                        "Content-Type");
            default -> Problem.of(status, ProblemCode.forStatus(status), Failures.describe(refusal), null);
        };
    }

    /** Quarkus throws the same exception as a route does that lacks an item. */
    private static boolean isFromRouting(WebApplicationException refusal) {
        return String.valueOf(refusal.getMessage()).startsWith("Unable to find matching target");
    }
}
