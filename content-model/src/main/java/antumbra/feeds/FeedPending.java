package antumbra.feeds;

/** A source is waiting for something. Whatever is rendered meanwhile is dropped, so this is no failure. */
public final class FeedPending extends RuntimeException {
    private static final long serialVersionUID = 1;

    public FeedPending() {
        super("A source has not answered yet.", null, false, false);
    }
}
