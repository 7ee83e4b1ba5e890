package antumbra.delivery.index;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.CharArraySet;
import org.apache.lucene.analysis.DelegatingAnalyzerWrapper;
import org.apache.lucene.analysis.LowerCaseFilter;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.cjk.CJKBigramFilter;
import org.apache.lucene.analysis.cjk.CJKWidthFilter;
import org.apache.lucene.analysis.en.EnglishPossessiveFilter;
import org.apache.lucene.analysis.miscellaneous.ASCIIFoldingFilter;
import org.apache.lucene.analysis.standard.StandardTokenizer;
import org.apache.lucene.analysis.util.ElisionFilter;

/**
 * An analyser for each language. Every word is indexed as written, without case and accents, and its stem beside it:
 * the stem finds other forms of the word, and the written form serves phrases, prefixes and typos.
 */
public final class Analyzers {
    /** Chooses by the language in the field's name; see {@link SearchFields}. */
    public static final Analyzer BY_FIELD = new DelegatingAnalyzerWrapper(Analyzer.PER_FIELD_REUSE_STRATEGY) {
        @Override
        protected Analyzer getWrappedAnalyzer(String field) {
            String language = SearchFields.language(field);
            return BY_LANGUAGE.computeIfAbsent(STEMMED.contains(language) ? language : "", LanguageAnalyzer::new);
        }
    };

    private static final Map<String, Analyzer> BY_LANGUAGE = new ConcurrentHashMap<>();
    private static final Set<String> STEMMED = Set.of(
            "ar", "ca", "da", "de", "el", "en", "es", "et", "eu", "fi", "fr", "ga", "hi", "hu", "hy", "id", "it", "lt",
            "nb", "ne", "nl", "nn", "no", "pt", "ro", "ru", "sr", "sv", "ta", "tr");
    private static final Set<String> ELIDING = Set.of("fr", "it", "ca");
    private static final CharArraySet ARTICLES = new CharArraySet(
            List.of("l", "d", "m", "t", "n", "s", "j", "c", "qu", "un", "all", "dall", "dell", "nell", "sull"), true);

    private Analyzers() {}

    private static final class LanguageAnalyzer extends Analyzer {
        private final String language;
        private final Stems.Memory stems = new Stems.Memory();

        LanguageAnalyzer(String language) {
            this.language = language;
        }

        @Override
        protected TokenStreamComponents createComponents(String field) {
            Tokenizer tokenizer = new StandardTokenizer();
            TokenStream words = new CJKBigramFilter(
                    new LowerCaseFilter(new CJKWidthFilter(tokenizer)),
                    CJKBigramFilter.KATAKANA | CJKBigramFilter.HANGUL);
            if (language.equals("en")) {
                words = new EnglishPossessiveFilter(words);
            } else if (ELIDING.contains(language)) {
                words = new ElisionFilter(words, ARTICLES);
            }
            // Folding comes before stemming, so a word typed without its accents has the same stem.
            words = new ASCIIFoldingFilter(words);
            if (!language.isEmpty()) {
                words = new Stems(words, stemmer(), stems);
            }
            return new TokenStreamComponents(tokenizer, words);
        }

        private String stemmer() {
            return Set.of("nb", "nn").contains(language)
                    ? "Norwegian"
                    : Locale.forLanguageTag(language).getDisplayLanguage(Locale.ENGLISH);
        }
    }
}
