package antumbra.delivery.index;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LongTextTest {
    @Test
    void aWordAtTheEndOfALongTextIsKept() {
        assertThat(LongText.within("the same words ".repeat(10_000) + "finale", 1000))
                .hasSizeLessThan(1100)
                .endsWith("finale");
    }

    @Test
    void newWordsTakeAsMuchRoomAgainAndNoMore() {
        String text = IntStream.range(0, 10_000).mapToObj(i -> "w" + i).collect(Collectors.joining(" "));
        assertThat(LongText.within(text, 1000)).hasSizeBetween(2000, 2010);
    }
}
