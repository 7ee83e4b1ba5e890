package antumbra.transfer.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DateSpellingsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "2024-03-15T14:30:00", "2024-03-15 15:30:00 +0100", "2024/3/15 14:30", "15/03/2024 14:30:00",
                "3/15/2024 2:30:00\u202FPM", "15.03.2024 14.30.00", "March 15, 2024 2:30 pm",
                        "Fri, 15 Mar 2024 14:30:00 GMT"
            })
    void readsEverySpellingOfOneInstant(String text) {
        assertThat(DateSpellings.parse("date", text)).isEqualTo("2024-03-15T14:30:00Z");
    }

    @ParameterizedTest
    @ValueSource(strings = {"soon", "9999-12-31T23:00:00-05:00", "31/02/2024", "15/03/24", "2024-03-15 25:00"})
    void givesNullForWhatIsNoDate(String text) {
        assertThat(DateSpellings.parse("date", text)).isNull();
    }

    @Test
    void refusesADateOnlyIfItsTwoReadingsDiffer() {
        assertThat(DateSpellings.parse("date", "02/02/2024")).isEqualTo("2024-02-02T00:00:00Z");
        assertThatThrownBy(() -> DateSpellings.parse("date", "01/02/2024"))
                .hasMessage("date: the date '01/02/2024' is ambiguous; write it as 2024-02-01 or 2024-01-02.");
    }
}
