package antumbra.delivery.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.CharBuffer;
import java.util.List;
import org.junit.jupiter.api.Test;

class Utf8Test {
    @Test
    void aSliceNeverEndsInsideACharacter() {
        String text = "x".repeat(Utf8.SLICE - 1) + "\ud83d\ude00\u00e9".repeat(Utf8.SLICE);

        assertThat(Utf8.of(List.of("a", CharBuffer.wrap("-" + text, 1, text.length() + 1), ""))
                        .getBytes())
                .isEqualTo(("a" + text).getBytes(UTF_8));
    }
}
