package antumbra.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import antumbra.model.Unavailable;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class PlacesTest {
    private final Places one = new Places(1);

    @Test
    void aThreadThatHasAPlaceNeedsNoSecond() {
        assertThat(one.run(() -> one.run(() -> "inner"))).isEqualTo("inner");
    }

    @Test
    void anotherThreadIsTurnedAwayUntilThePlaceIsFree() {
        CompletableFuture<String> other = one.run(() -> {
            CompletableFuture<String> waiting = CompletableFuture.supplyAsync(() -> one.run(() -> "in"));
            assertThatThrownBy(waiting::join).hasCauseInstanceOf(Unavailable.class);
            return waiting;
        });

        assertThat(other.exceptionallyAsync(refused -> one.run(() -> "later")).join())
                .isEqualTo("later");
    }
}
