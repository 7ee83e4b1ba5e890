package antumbra.delivery.changes;

import static org.assertj.core.api.Assertions.assertThat;

import io.vertx.core.buffer.Buffer;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class HistoryTest {
    @Test
    void itForgetsOldPositionsAndSaysFromWhereItIsComplete() {
        History history = History.at(0)
                .with(event(2, 1))
                .with(event(5, 1))
                .with(event(9, 1))
                .upTo(12, 7);

        assertThat(history.start()).isEqualTo(5);
        assertThat(history.events().map(Event::position)).containsExactly(9L);
        assertThat(history.after(5)).isEqualTo(event(9, 1));
        assertThat(history.after(8)).isEqualTo(event(9, 1));
        assertThat(history.after(9)).isNull();
    }

    @Test
    void itIsBoundedInBytesToo() {
        int half = History.MAX_BYTES / 2;
        History history =
                History.at(0).with(event(2, half)).with(event(4, half)).with(event(6, 1));

        assertThat(history.start()).isEqualTo(2);
        assertThat(history.bytes()).isEqualTo(half + 1);
    }

    @Test
    void onlyAHeadReadAfterAClientCameRulesOutItsPositionAndAStandbyIsGivenTime() {
        History history = History.at(5);
        long second = Duration.ofSeconds(1).toNanos();

        assertThat(new Timeline(history, 7, false, second, null).rulesOut(8, 0)).isTrue();
        assertThat(new Timeline(history, 7, false, second, null).rulesOut(7, 0)).isFalse();
        assertThat(new Timeline(history, 7, false, 0, null).rulesOut(8, second)).isFalse();
        assertThat(new Timeline(history, 7, true, second, null).rulesOut(8, 0)).isFalse();
        assertThat(new Timeline(history, 7, true, 31 * second, null).rulesOut(8, 0))
                .isTrue();
    }

    private static Event event(long position, int bytes) {
        return new Event(position, Buffer.buffer(new byte[bytes]));
    }
}
