package antumbra.delivery.site;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class OutsideInputsTest {
    @Test
    void anAnswerIsKeptOnlyIfEveryResultSaysForHowLong() {
        OutsideInputs exchange = new OutsideInputs(name -> null);
        exchange.await("events", () -> CompletableFuture.completedFuture(1));
        exchange.keepFor("events", Duration.ofSeconds(30));
        assertThat(exchange.isKept()).isTrue();

        exchange.await("prices", () -> CompletableFuture.completedFuture(2));
        assertThat(exchange.isKept()).isFalse();
    }
}
