package antumbra.example;

import java.math.BigDecimal;
import java.util.List;

/** A service of the site's own. Editors choose who offers it, in {@code paymentSources} and {@code paymentMerger}. */
public interface PaymentOptions {
    /** One way to pay, and what it costs on top. */
    record Option(String method, BigDecimal fee) {}

    List<Option> forAmount(BigDecimal amount);
}
