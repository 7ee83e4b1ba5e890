package antumbra.example;

import antumbra.feeds.FeedContext;
import antumbra.feeds.FeedPresenter;
import antumbra.feeds.Feeds;
import jakarta.inject.Singleton;
import java.util.List;

/** Shows the ways to pay a page's {@code price}. It knows nothing of where they come from. */
@Singleton
public final class Checkout implements FeedPresenter {
    private final PaymentOptions options;
    private final Feeds feeds;

    Checkout(PaymentOptions options, Feeds feeds) {
        this.options = options;
        this.feeds = feeds;
    }

    @Override
    public String name() {
        return "payment";
    }

    @Override
    public List<PaymentOptions.Option> items() {
        FeedContext context = feeds.context();
        return options.forAmount(context.site().value(context.page(), "price").decimalValue());
    }
}
