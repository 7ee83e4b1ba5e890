package antumbra.crawlers;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Recognises a policy's crawlers by their user agents, in any letter case. */
@API(status = API.Status.INTERNAL)
public final class UserAgents {
    private static final int MAX_READ = 1024;
    private static final int MAX_REMEMBERED = 256;
    private static final int MAX_PLAIN_WORD = 8;
    /** A crawler's contact address names its operator, whose other crawlers may be welcome. */
    private static final Pattern ADDRESS = Pattern.compile("https?://[^\\s;)]*|(?<![^\\s;(])[^\\s;(@]*+@[^\\s;)]*");

    private record Token(String spelled, String lower, Pattern place, boolean listed) {}

    private record Verdict(String userAgent, @Nullable String crawler) {}

    private final List<Token> tokens;

    /** The latest for each hash. Threads may race for a slot, since a verdict is immutable. */
    private final @Nullable Verdict[] verdicts = new Verdict[256];

    public UserAgents(CrawlerPolicy policy) {
        Set<String> listed = policy.listed();
        Set<String> all = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        all.addAll(listed);
        all.addAll(policy.allow());
        policy.known().forEach(crawler -> all.add(crawler.token()));
        tokens = all.stream().map(token -> token(token, listed.contains(token))).toList();
    }

    /**
     * A token counts as a whole word. A short plain word, such as Code or Spider, also stands among a browser's products
     * and in other crawlers' names, so it counts only where a crawler names itself.
     */
    private static Token token(String spelled, boolean listed) {
        String lower = spelled.toLowerCase(Locale.ROOT);
        String word = Pattern.quote(lower);
        boolean plain = lower.length() <= MAX_PLAIN_WORD && lower.matches("[a-z]+") && !lower.endsWith("bot");
        String place = plain
                ? "(?:^|compatible; ?)" + word + "(?:$|[/;)]| [(+\\d])|; ?" + word + "/"
                : "(?<![a-z0-9-])" + word + "(?![a-z0-9])";
        return new Token(spelled, lower, Pattern.compile(place), listed);
    }

    /** The token of the listed crawler that this is, or null. */
    public @Nullable String listed(String userAgent) {
        int slot = userAgent.hashCode() & (verdicts.length - 1);
        Verdict known = verdicts[slot];
        if (known != null && known.userAgent().equals(userAgent)) {
            return known.crawler();
        }
        String crawler = recognise(userAgent);
        if (userAgent.length() <= MAX_REMEMBERED) {
            verdicts[slot] = new Verdict(userAgent, crawler);
        }
        return crawler;
    }

    private @Nullable String recognise(String userAgent) {
        String agent =
                userAgent.substring(0, Math.min(userAgent.length(), MAX_READ)).toLowerCase(Locale.ROOT);
        List<Token> named = new ArrayList<>(0);
        String bare = null;
        for (Token token : tokens) {
            if (agent.contains(token.lower())) {
                bare = bare == null ? ADDRESS.matcher(agent).replaceAll("") : bare;
                if (token.place().matcher(bare).find()) {
                    named.add(token);
                }
            }
        }
        // Ai2Bot-Dolma is not AI2Bot.
        return named.stream()
                .filter(token -> token.listed()
                        && named.stream()
                                .noneMatch(longer ->
                                        longer.lower().length() > token.lower().length()
                                                && longer.lower().startsWith(token.lower())))
                .map(Token::spelled)
                .findFirst()
                .orElse(null);
    }
}
