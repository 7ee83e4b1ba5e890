package antumbra.crawlers;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** @param token its name in a user agent and in robots.txt */
@API(status = API.Status.STABLE)
public record Crawler(String token, Purpose purpose) {
    static final List<Crawler> BUILT_IN = Stream.of(
                    all(Purpose.TRAINING, """
                GPTBot ClaudeBot Claude-Web anthropic-ai CCBot Google-Extended Applebot-Extended Amazonbot
                meta-externalagent Bytespider Diffbot AI2Bot Ai2Bot-Dolma cohere-training-data-crawler Cotoyogi
                DeepSeekBot FacebookBot ICC-Crawler img2dataset omgili omgilibot PanguBot SBIntuitionsBot TikTokSpider
                Timpibot Webzio-Extended"""),
                    all(
                            Purpose.SEARCH,
                            "PerplexityBot OAI-SearchBot Claude-SearchBot Amzn-SearchBot ExaSearchBot YouBot"),
                    all(
                            Purpose.USER,
                            "ChatGPT-User Claude-User Perplexity-User meta-externalfetcher MistralAI-User Amzn-User cohere-ai DuckAssistBot"))
            .flatMap(crawlers -> crawlers)
            .toList();

    private static final Pattern TOKEN = Pattern.compile("[A-Za-z0-9][A-Za-z0-9 ._-]{1,62}[A-Za-z0-9]");
    private static final Pattern BROWSER = Pattern.compile(
            "mozilla|applewebkit|webkit|khtml|like gecko|gecko|chrome|chromium|crios|safari|firefox|fxios|edge?|opera|opr|samsungbrowser|version|mobile|compatible"
                    + "|windows.*|win64|x64|x11|x86_64|macintosh|(?:intel )?mac os.*|linux.*|android.*|iphone.*|ipad",
            Pattern.CASE_INSENSITIVE);

    private static Stream<Crawler> all(Purpose purpose, String tokens) {
        return Stream.of(tokens.split("\\s+")).map(token -> new Crawler(token, purpose));
    }

    /** Why the text cannot be a token, or null. */
    static @Nullable String fault(String token) {
        if (!TOKEN.matcher(token).matches()) {
            return "a token has 3 to 64 letters, digits, spaces, dots, hyphens or underscores.";
        }
        return BROWSER.matcher(token).matches() ? "browsers send that word too." : null;
    }
}
