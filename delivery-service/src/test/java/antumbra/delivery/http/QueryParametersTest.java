package antumbra.delivery.http;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class QueryParametersTest {
    @Test
    void aTakePastTheLimitIsRefusedOnlyWhenThereIsThatMuchToGive() {
        QueryParameters query = new QueryParameters(Map.of("take", List.of("10001"), "skip", List.of("5")));

        assertThatCode(() -> query.checkPageLength(10_005)).doesNotThrowAnyException();
        assertThatThrownBy(() -> query.checkPageLength(10_006)).hasMessageContaining("at most 10000 items");
    }
}
