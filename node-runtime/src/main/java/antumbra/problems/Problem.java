package antumbra.problems;

import antumbra.model.Json;
import antumbra.model.ProblemCode;
import antumbra.model.Rejection;
import com.fasterxml.jackson.annotation.JsonInclude;
import jakarta.ws.rs.core.Response;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * An error as RFC 9457 problem details.
 *
 * @param code stays the same from release to release, unlike the detail
 * @param field the field, header or file at fault
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
@API(status = API.Status.INTERNAL)
public record Problem(
        String type,
        String title,
        int status,
        String code,
        String detail,
        @Nullable String field) {
    public static final String MEDIA_TYPE = "application/problem+json";

    public static Problem of(ProblemCode code, String detail) {
        return of(code.status(), code, detail, null);
    }

    public static Problem of(Rejection rejection) {
        return of(rejection.code().status(), rejection.code(), rejection.getMessage(), rejection.field());
    }

    public static Problem of(int status, ProblemCode code, String detail, @Nullable String field) {
        Response.Status known = Response.Status.fromStatusCode(status);
        return new Problem(
                "about:blank",
                known == null ? "Error" : known.getReasonPhrase(),
                status,
                code.toString(),
                detail,
                field);
    }

    /** For a Jakarta REST route. */
    public Response.ResponseBuilder response() {
        Response.ResponseBuilder response =
                Response.status(status).type(MEDIA_TYPE).entity(Json.bytes(this));
        return status == 503 ? response.header("Retry-After", "1") : response;
    }
}
