package antumbra.feeds;

import static java.util.Objects.requireNonNull;

import antumbra.editors.DeliveryFailure;
import java.util.List;
import java.util.stream.Collectors;
import org.apiguardian.api.API;

/** A feed, or one of its sources, gives nothing. The public can read the message, so it must hold no setting. */
@API(status = API.Status.STABLE)
public final class FeedFailure extends DeliveryFailure {
    private static final long serialVersionUID = 1;

    private boolean unset;

    public FeedFailure(String message) {
        super(message, null);
    }

    public FeedFailure(String message, Throwable cause) {
        super(message, cause);
    }

    static FeedFailure unset(String message) {
        FeedFailure failure = new FeedFailure(message);
        failure.unset = true;
        return failure;
    }

    /** Whether editors have chosen no sources, which is how a page goes without the feed. */
    public boolean isUnset() {
        return unset;
    }

    /** Names every cause, and holds each as a suppressed exception. */
    public static FeedFailure ofAll(List<FeedFailure> causes) {
        FeedFailure all = new FeedFailure(causes.stream()
                .map(Throwable::getMessage)
                .collect(Collectors.joining(" ", "Every source failed. ", "")));
        causes.forEach(all::addSuppressed);
        return all;
    }

    /** Any other exception's message may hold an address or a secret, so it goes only to the log. */
    public static FeedFailure of(String subject, Throwable thrown) {
        return new FeedFailure(
                subject + " failed: "
                        + (thrown instanceof FeedFailure ? thrown.getMessage() : "the replica's log has the cause."),
                thrown);
    }

    @Override
    public String getMessage() {
        return requireNonNull(super.getMessage());
    }

    @Override
    protected void report() {
        FeedScope.report(this);
    }
}
