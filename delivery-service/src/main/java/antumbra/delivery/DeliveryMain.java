package antumbra.delivery;

import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.annotations.QuarkusMain;

/** Starts a replica. */
@QuarkusMain
public final class DeliveryMain {
    private DeliveryMain() {}

    public static void main(String... arguments) {
        // Browsers leave | { } and a stray % in a query as they are, and Quarkus would answer with an empty 400.
        System.setProperty("vertx.disableURIValidation", "true");
        Quarkus.run(arguments);
    }
}
