package antumbra.feeds;

/** A built source. Its methods throw only {@link FeedFailure}, which is logged by then, and {@link FeedPending}. */
public record Source<S>(String name, S service) {}
