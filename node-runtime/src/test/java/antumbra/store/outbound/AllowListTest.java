package antumbra.store.outbound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.URI;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AllowListTest {
    @ParameterizedTest
    @CsvSource({
        "https://API.example/a, true",
        "http://api.example:80, true",
        "http://api.example:8080, false",
        "http://api.example:443, false",
        "https://api.example.evil.example, false",
        "https://api.example@evil.example, false",
        "https://u:p@api.example, false",
        "ftp://api.example, false",
        "https://a.b.news.example, true",
        "https://news.example, false",
        "https://fakenews.example, false",
        "http://port.example:81, true",
        "http://port.example, false"
    })
    void allowsOnlyWhatItNames(URI address, boolean allowed) {
        assertThat(new AllowList("hosts", List.of(" api.example", "*.News.example", "port.example:81")).allows(address))
                .isEqualTo(allowed);
        assertThat(new AllowList("hosts", List.of()).allows(address)).isFalse();
    }

    @Test
    void anEntryThatIsNoHostStopsTheStart() {
        assertThatThrownBy(() -> new AllowList("hosts", List.of("https://api.example/")))
                .hasMessageContaining("hosts: expected host");
    }
}
