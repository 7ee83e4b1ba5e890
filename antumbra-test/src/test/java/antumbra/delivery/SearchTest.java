package antumbra.delivery;

import static antumbra.harness.SharedCluster.EDITOR;
import static antumbra.harness.SharedCluster.site;
import static antumbra.harness.SharedCluster.unique;
import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.UUID;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SearchTest {
    private static final String ROW = EDITOR.typeWith("'element':true", "{'alias':'text','editor':'Umbraco.RichText'}");
    private static final String STORY = EDITOR.type("text:TextArea", "rows:BlockList");
    private static final String NOTICE = EDITOR.type("text:TextArea");
    private static final UUID ROOT = EDITOR.page(NOTICE, null, unique("Site"), "{}");
    private static final UUID CULTURE =
            EDITOR.page(NOTICE, ROOT, "Culture", "{'text':'Lighthouse lighthouse lighthouse. Crossing late.'}");

    static {
        EDITOR.page(STORY, ROOT, "Lighthouse", "{'text':'The ferries make a late crossing past the Café Zoë.'}");
        EDITOR.page(
                STORY,
                CULTURE,
                "Concert",
                "{'text':'1 < 2 & <script>fiddle</script> 東京都', 'rows':%s}",
                EDITOR.block(ROW, "{'alias':'text','value':'<p class=\"markup\">An <b>accordion</b></p>'}"));
    }

    @ParameterizedTest(name = "q={0}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            lighthouse            | Lighthouse Culture
            FERRY                 | Lighthouse
            cafe zoe              | Lighthouse
            ferry accordion       |
            "late crossing"       | Lighthouse
            accordion             | Concert
            markup                |
            accord*               | Concert
            accor                 | Concert
            acordion              | Concert
            東京                  | Concert
            京                    | Concert
            京東                  |
            +ferry -(cafe)^~      | Lighthouse
            ferry"                | Lighthouse
            *:* \\ [ TO }         |
            ``                    |
            """)
    void finds(String typed, String names) {
        assertThat(String.join(" ", site(ROOT).search(typed).each("/name"))).isEqualTo(requireNonNullElse(names, ""));
    }

    @Test
    void aHighlightIsEscaped() {
        assertThat(site(ROOT).search("fiddle").each("/highlight"))
                .singleElement()
                .asString()
                .startsWith("1 &lt; 2 &amp; &lt;script&gt;<mark>fiddle</mark>&lt;/script&gt;");
        assertThat(site(ROOT).search("acordion").each("/highlight"))
                .singleElement()
                .asString()
                .contains("<mark>accordion</mark>");
    }

    @Test
    void narrowsByTypeOrBranchAndPages() {
        String search = "/api/v1/search?q=lighthouse&";

        assertThat(site(ROOT).get(search + "type=" + STORY).each("/name")).containsExactly("Lighthouse");
        assertThat(site(ROOT).get(search + "branch=/culture").each("/name")).containsExactly("Culture");
        assertThat(site(ROOT).get(search + "branch=/nowhere").each("/name")).isEmpty();
        assertThat(site(ROOT).get(search + "skip=1&take=1").each("/name")).containsExactly("Culture");
    }

    @Test
    void nothingTypedFailsAndTooMuchIsRefusedByName() {
        Random random = new Random(7);
        String signs = "\"*?~^:\\/()[]{}+-!&|<> \0éab東\ud83d";
        for (int i = 0; i < 100; i++) {
            String typed = random.ints(1 + random.nextInt(20), 0, signs.length())
                    .mapToObj(at -> "" + signs.charAt(at))
                    .collect(Collectors.joining());
            assertThat(site(ROOT).search(typed).status()).as(typed).isEqualTo(200);
        }
        assertThat(site(ROOT).search("unheardofword ".repeat(32)).status()).isEqualTo(200);
        assertThat(site(ROOT).search("a ".repeat(33)).text()).contains("at most 32 words");
        assertThat(site(ROOT).search("a".repeat(501)).text()).contains("at most 500 characters");
    }
}
