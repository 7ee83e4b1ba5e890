package antumbra.editors;

import static org.assertj.core.api.Assertions.assertThat;

import antumbra.editors.PatternCheck.Verdict;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PatternCheckTest {
    private final PatternCheck patterns = new PatternCheck();

    @Test
    void aLongTextMatchesARepeatedGroup() {
        String pattern = "^(.|\\n){0,20000}$";
        assertThat(patterns.check(pattern, "x".repeat(2000))).isEqualTo(Verdict.MATCHES);
        assertThat(patterns.check(pattern, "line\n".repeat(4000))).isEqualTo(Verdict.MATCHES);
        assertThat(patterns.check(pattern, "x".repeat(20_001))).isEqualTo(Verdict.DIFFERS);
    }

    @Test
    void backtrackingThatReadsNothingIsGivenUpOn() {
        assertThat(patterns.check("(|)".repeat(60) + "(?!)", "")).isEqualTo(Verdict.GIVEN_UP);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "^[a|b*]+$",
                "^\\Qa|b*\\E$",
                "^(?:a|b){1,3}?\\*?$",
                "(?i)^\\p{L}+\\|",
                "^[^]|]+$",
                "(?x) a | b # c+",
                "(?<=a|b)\\*"
            })
    void countingStepsChangesNoVerdict(String pattern) {
        for (String text : new String[] {"", "a", "a|b*", "ab*", "(?=)", "B|", "]"}) {
            assertThat(patterns.check(pattern, text) == Verdict.MATCHES)
                    .as(text)
                    .isEqualTo(Pattern.compile(pattern).matcher(text).find());
        }
    }
}
