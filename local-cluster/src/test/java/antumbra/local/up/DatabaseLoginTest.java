package antumbra.local.up;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DatabaseLoginTest {

    private static final String URL = "jdbc:postgresql://127.0.0.1/site";

    @Test
    void movesTheLoginOutOfTheUrl() {
        assertThat(DatabaseLogin.parse(URL + "?user=ann&sslmode=require&password=a%26b", null, null))
                .isEqualTo(new DatabaseLogin(URL + "?sslmode=require", "ann", "a&b"))
                .hasToString(URL);
    }

    @Test
    void optionsWinOverTheUrl() {
        assertThat(DatabaseLogin.parse(URL + "?user=ann&password=old", "bob", "new"))
                .isEqualTo(new DatabaseLogin(URL, "bob", "new"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "postgresql://ann:secret@127.0.0.1/site",
                "jdbc:postgresql://ann:secret@127.0.0.1:5432/site",
                URL + ";password=secret",
                URL + "?password=secret%"
            })
    void refusesAnotherFormWithoutRepeatingIt(String url) {
        assertThatThrownBy(() -> DatabaseLogin.parse(url, null, null))
                .hasMessageStartingWith("--jdbc-url must look like")
                .hasMessageNotContaining("secret");
    }
}
