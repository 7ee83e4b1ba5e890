package antumbra.feeds;

import org.apiguardian.api.API;

/** A built source. Its methods throw only {@link FeedFailure}, which is logged by then, and {@link FeedPending}. */
@API(status = API.Status.STABLE)
public record Source<S>(String name, S service) {}
