package antumbra.example;

import antumbra.website.IncomingRequest;
import antumbra.website.RequestFilter;
import org.jspecify.annotations.Nullable;

/** Keeps other sites from showing this one in a frame. It comes first, so even a refusal has the header. */
public final class NoFraming implements RequestFilter {
    @Override
    public @Nullable Reply filter(IncomingRequest request) {
        if (request.area() == IncomingRequest.Area.SITE) {
            request.addResponseHeader("X-Frame-Options", "SAMEORIGIN");
        }
        return null;
    }
}
