package antumbra.delivery.http;

import antumbra.model.Rejection;
import io.vertx.core.http.HttpServerRequest;
import java.util.StringJoiner;

/**
 * The position that a request insists on, from {@code Antumbra-Min-Position} or {@code ?minPosition=}.
 *
 * @param position the higher of the two, or {@link #NONE}
 * @param uri the request's, without the parameter, so that it does not split the cache
 */
record MinimumPosition(long position, String uri) {
    static final long NONE = -1;

    private static final String HEADER = "Antumbra-Min-Position";
    private static final String PARAMETER = "minPosition=";

    static MinimumPosition of(HttpServerRequest request) {
        String header = request.getHeader(HEADER);
        long position = header == null ? NONE : parse(HEADER, header);
        String query = request.query();
        if (query == null) {
            return new MinimumPosition(position, request.path());
        }
        StringJoiner uri = new StringJoiner("&", request.path() + "?", "").setEmptyValue(request.path());
        for (String pair : query.split("&", -1)) {
            if (pair.regionMatches(true, 0, PARAMETER, 0, PARAMETER.length())) {
                position = Math.max(position, parse("minPosition", pair.substring(PARAMETER.length())));
            } else {
                uri.add(pair);
            }
        }
        return new MinimumPosition(position, uri.toString());
    }

    static long parse(String field, String text) {
        if (text.isEmpty() || text.length() > 18 || !text.chars().allMatch(digit -> digit >= '0' && digit <= '9')) {
            throw Rejection.invalid(
                    field,
                    "expected a position, which is a whole number from 0, but got " + Rejection.quote(text) + ".");
        }
        return Long.parseLong(text);
    }
}
