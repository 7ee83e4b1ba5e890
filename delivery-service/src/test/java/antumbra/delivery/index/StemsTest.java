package antumbra.delivery.index;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.core.WhitespaceTokenizer;
import org.apache.lucene.analysis.miscellaneous.KeywordRepeatFilter;
import org.apache.lucene.analysis.miscellaneous.RemoveDuplicatesTokenFilter;
import org.apache.lucene.analysis.snowball.SnowballFilter;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionIncrementAttribute;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StemsTest {
    private static final List<String> PARTS = List.of(
            "a be dy ing ies ly ed s z meng ber kan ge en heid eaux aient ation y é ж 7 sk happ run n".split(" "));

    @ParameterizedTest
    @ValueSource(strings = {"English", "French", "German", "Dutch", "Indonesian", "Irish", "Swedish"})
    void rememberedStemsAreTheStemmersOwn(String language) throws IOException {
        Random random = new Random(1);
        StringBuilder text = new StringBuilder();
        for (int word = 0; word < 20_000; word++) {
            random.ints(1 + random.nextInt(5), 0, PARTS.size()).forEach(part -> text.append(PARTS.get(part)));
            text.append(' ');
        }
        List<String> expected = tokens(
                text,
                words -> new RemoveDuplicatesTokenFilter(new SnowballFilter(new KeywordRepeatFilter(words), language)));
        Stems.Memory memory = new Stems.Memory();

        assertThat(expected).hasSizeGreaterThan(20_000);
        assertThat(tokens(text, words -> new Stems(words, language, memory))).isEqualTo(expected);
        assertThat(tokens(text, words -> new Stems(words, language, memory))).isEqualTo(expected);
    }

    private static List<String> tokens(CharSequence text, UnaryOperator<TokenStream> filter) throws IOException {
        Tokenizer words = new WhitespaceTokenizer();
        words.setReader(new StringReader(text.toString()));
        List<String> tokens = new ArrayList<>();
        try (TokenStream stream = filter.apply(words)) {
            CharTermAttribute term = stream.addAttribute(CharTermAttribute.class);
            PositionIncrementAttribute step = stream.addAttribute(PositionIncrementAttribute.class);
            stream.reset();
            while (stream.incrementToken()) {
                tokens.add(step.getPositionIncrement() + " " + term);
            }
        }
        return tokens;
    }
}
