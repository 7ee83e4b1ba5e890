package antumbra.routing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.text.Normalizer;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UrlSegmentsTest {
    private static final UUID ID = UUID.fromString("7c1e52aa-0b3d-4f60-9a11-5d2c8e47b901");

    @ParameterizedTest
    @CsvSource(delimiter = '=', quoteCharacter = '`', textBlock = """
            Tea & Cake: 2+1    = tea-cake-2plus1
            Süße Grüße         = suesse-gruesse
            Café v1.5 (beta)   = cafe-v15-beta
            Gala (1)           = gala-1
            Blåbær | Ø * snake_case = blaabaer-o-star-snake_case
            Привет, мир        = privet-mir
            Café 東京          = café-東京
            ?!                 = page-7c1e52aa
            """)
    void followsUmbracosRules(String name, String segment) {
        assertThat(UrlSegments.of(name, ID)).isEqualTo(segment);
    }

    @Test
    void aDecomposedNameGivesTheSameSegmentAndALongOneIsCut() {
        assertThat(UrlSegments.of(Normalizer.normalize("Süße", Normalizer.Form.NFD), ID))
                .isEqualTo("suesse");
        assertThat(UrlSegments.of("a".repeat(255), ID)).hasSize(240);
    }

    @Test
    void theTableAndTheTransliterationCanBeConfigured() {
        assertThat(new UrlSegments(List.of("&=and", "ü=u"), UrlSegments.Ascii.TRUE).segment("Tür & Café 東京", ID))
                .isEqualTo("tur-and-cafe");
        assertThat(new UrlSegments(List.of(), UrlSegments.Ascii.FALSE).segment("Café", ID))
                .isEqualTo("café");
        assertThatThrownBy(() -> new UrlSegments(List.of("and"), UrlSegments.Ascii.TRY))
                .hasMessageContaining("character=replacement");
    }
}
