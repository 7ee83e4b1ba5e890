package antumbra.backoffice.http;

import antumbra.model.ProblemCode;
import antumbra.problems.Problem;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;

/** Refusals that no {@link antumbra.model.Rejection} stands for, to be thrown from a route or a filter. */
public final class Refusal {
    private Refusal() {}

    public static WebApplicationException of(ProblemCode code, String detail) {
        Response.ResponseBuilder response = Problem.of(code, detail).response();
        return new WebApplicationException(
                detail, (code.status() == 401 ? response.header("WWW-Authenticate", "Bearer") : response).build());
    }

    public static WebApplicationException throttled(String detail, long seconds) {
        return new WebApplicationException(Problem.of(ProblemCode.TOO_MANY_ATTEMPTS, detail)
                .response()
                .header("Retry-After", seconds)
                .build());
    }
}
