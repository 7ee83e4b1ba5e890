package antumbra.backoffice.http;

import antumbra.model.ProblemCode;
import antumbra.model.Rejection;
import antumbra.store.Room;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpVersion;
import jakarta.enterprise.context.RequestScoped;
import java.util.Set;

/** Whether the current request may have a large body. Only one from a known caller may. */
@RequestScoped
public class BodyAllowance {
    static final int MAX_MEGABYTES = 8;

    private boolean large;

    public void allowLarge() {
        large = true;
    }

    boolean allowsLarge() {
        return large;
    }

    /** For a route of the site's own, whose body Quarkus may read whole, in any form. */
    public void requireStatedLengthWithin(HttpServerRequest request) {
        String stated = request.getHeader("Content-Length");
        boolean unstated = request.version() == HttpVersion.HTTP_2
                ? stated == null
                        && !request.isEnded()
                        && !Set.of("GET", "HEAD", "DELETE")
                                .contains(request.method().name())
                : request.headers().contains("Transfer-Encoding");
        if (unstated) {
            throw Refusal.of(ProblemCode.LENGTH_REQUIRED, "This route needs a Content-Length.");
        }
        if (stated != null && Long.parseLong(stated) > (large ? MAX_MEGABYTES << 20 : Room.SMALL_BYTES)) {
            throw tooLarge();
        }
    }

    Rejection tooLarge() {
        return new Rejection(
                Rejection.Reason.TOO_LARGE,
                "body",
                "a request can be at most "
                        + (large ? MAX_MEGABYTES + " MB." : (Room.SMALL_BYTES >> 10) + " KB before signing in."));
    }
}
