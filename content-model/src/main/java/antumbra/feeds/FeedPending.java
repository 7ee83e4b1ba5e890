package antumbra.feeds;

import org.apiguardian.api.API;

/** A source is waiting for something. Whatever is rendered meanwhile is dropped, so this is no failure. */
@API(status = API.Status.STABLE)
public final class FeedPending extends RuntimeException {
    private static final long serialVersionUID = 1;

    public FeedPending() {
        super("A source has not answered yet.", null, false, false);
    }
}
