package antumbra.backoffice.http;

import antumbra.model.Json;
import com.fasterxml.jackson.annotation.JsonInclude;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import org.jspecify.annotations.Nullable;

/**
 * An error as RFC 9457 problem details.
 *
 * @param field the field, header or file at fault
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Problem(
        String type,
        String title,
        int status,
        String detail,
        @Nullable String field) {
    static final String MEDIA_TYPE = "application/problem+json";

    public static Response.ResponseBuilder response(int status, String detail, @Nullable String field) {
        Response.Status known = Response.Status.fromStatusCode(status);
        String title = known == null ? "Error" : known.getReasonPhrase();
        return Response.status(status)
                .type(MEDIA_TYPE)
                .entity(Json.bytes(new Problem("about:blank", title, status, detail, field)));
    }

    public static Response unavailable(String detail) {
        return response(503, detail, null).header("Retry-After", "1").build();
    }

    public static WebApplicationException unauthorized(String detail) {
        return new WebApplicationException(
                response(401, detail, null).header("WWW-Authenticate", "Bearer").build());
    }

    public static WebApplicationException throttled(String detail, long seconds) {
        return new WebApplicationException(
                response(429, detail, null).header("Retry-After", seconds).build());
    }
}
