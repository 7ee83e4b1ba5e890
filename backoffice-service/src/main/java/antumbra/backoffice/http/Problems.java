package antumbra.backoffice.http;

import antumbra.model.Rejection;
import antumbra.queue.Failures;
import antumbra.store.NoRoom;
import antumbra.store.media.StoreUnavailable;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import java.util.UUID;
import org.jboss.logging.Logger;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;

/** Turns every failure into problem details. */
public final class Problems {
    private static final Logger LOG = Logger.getLogger(Problems.class);

    @ServerExceptionMapper
    Response rejected(Rejection rejection) {
        return Problem.response(rejection.reason().status(), rejection.getMessage(), rejection.field())
                .build();
    }

    @ServerExceptionMapper
    Response busy(NoRoom full) {
        return Problem.unavailable(String.valueOf(full.getMessage()));
    }

    @ServerExceptionMapper
    Response storeFailed(StoreUnavailable failure) {
        LOG.warn(failure.getMessage());
        return Problem.unavailable(String.valueOf(failure.getMessage()));
    }

    @ServerExceptionMapper
    Response refused(WebApplicationException refusal) {
        if (refusal.getCause() instanceof Rejection rejection) {
            return rejected(rejection);
        }
        int status = refusal.getResponse().getStatus();
        if (status == 503) {
            return Problem.unavailable(Failures.describe(refusal));
        }
        String detail = switch (status) {
            case 404 -> "There is no such route; /q/openapi lists them.";
            case 405 -> "The route does not take this method; /q/openapi lists those it does.";
            case 415 ->
                "The route does not take this Content-Type; send application/json, or application/zip for an import.";
            default -> Failures.describe(refusal);
        };
        return Problem.response(status, detail, status == 415 ? "Content-Type" : null)
                .build();
    }

    @ServerExceptionMapper
    Response failed(Exception failure) {
        if (Failures.isOutage(failure)) {
            LOG.warnf("The database did not answer a request: %s", Failures.describe(failure));
            return Problem.unavailable(
                    "The database is unavailable or busy. A change was made either whole or not at all; read before you repeat it.");
        }
        String reference = UUID.randomUUID().toString();
        LOG.errorf(failure, "Request %s failed", reference);
        return Problem.response(
                        500, "The request failed. The backoffice's log has the cause under " + reference + ".", null)
                .build();
    }
}
