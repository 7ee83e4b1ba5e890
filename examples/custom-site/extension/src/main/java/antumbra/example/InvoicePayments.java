package antumbra.example;

import antumbra.feeds.FeedContext;
import antumbra.feeds.FeedFailure;
import antumbra.feeds.SettingsBlock;
import antumbra.feeds.SourceFactory;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Builds a source from an {@code invoicePayment} block, which fails for an amount above its {@code limit}. */
public final class InvoicePayments implements SourceFactory<PaymentOptions> {
    @Override
    public Class<PaymentOptions> service() {
        return PaymentOptions.class;
    }

    @Override
    public @Nullable PaymentOptions build(SettingsBlock block, FeedContext context) {
        return block.is("invoicePayment") ? amount -> offer(block, amount) : null;
    }

    private static List<PaymentOptions.Option> offer(SettingsBlock block, BigDecimal amount) {
        if (amount.compareTo(block.value("limit").decimalValue()) > 0) {
            throw new FeedFailure("it gives no credit for so much.");
        }
        return List.of(new PaymentOptions.Option(block.name(), BigDecimal.ZERO));
    }
}
