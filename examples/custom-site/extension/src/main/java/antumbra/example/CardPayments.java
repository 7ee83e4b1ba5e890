package antumbra.example;

import antumbra.feeds.FeedContext;
import antumbra.feeds.SettingsBlock;
import antumbra.feeds.SourceFactory;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Builds a source from a {@code cardPayment} block, whose fee is a {@code percent} of the amount. */
public final class CardPayments implements SourceFactory<PaymentOptions> {
    @Override
    public Class<PaymentOptions> service() {
        return PaymentOptions.class;
    }

    @Override
    public @Nullable PaymentOptions build(SettingsBlock block, FeedContext context) {
        if (!block.is("cardPayment")) {
            return null;
        }
        BigDecimal share = block.value("percent").decimalValue().movePointLeft(2);
        return amount -> List.of(
                new PaymentOptions.Option(block.name(), amount.multiply(share).setScale(2, RoundingMode.HALF_UP)));
    }
}
