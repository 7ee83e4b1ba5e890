package antumbra.delivery.website;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;

/** Finds a page's own robots tags without building its tree. */
final class RobotsMetas {
    private static final int MAX_TAGS = 100;
    private static final Pattern START = Pattern.compile(
            "<(?:!--|(script|style|textarea|title|iframe|xmp|noembed|noframes)[\\s/>]"
                    + "|meta[\\s/](?:[^<>\"']++|\"[^\"]*+\"|'[^']*+'){0,50}+>)",
            Pattern.CASE_INSENSITIVE);

    private RobotsMetas() {}

    /** In order. What only looks like one, in a comment or a script, is passed over. */
    static List<MatchResult> in(String html) {
        List<MatchResult> found = new ArrayList<>();
        Matcher next = START.matcher(html);
        for (int at = 0; at >= 0 && found.size() < MAX_TAGS && next.find(at); ) {
            at = next.end();
            if (next.group(1) != null) {
                at = endTag(html, next.group(1), at);
            } else if (next.group().equals("<!--")) {
                at = html.indexOf("-->", at - 2);
            } else if (next.group().toLowerCase(Locale.ROOT).contains("robots")
                    && Jsoup.parse(next.group()).selectFirst("meta[name=robots]") != null) {
                found.add(next.toMatchResult());
            }
        }
        return found;
    }

    private static int endTag(String html, String name, int from) {
        int at = html.indexOf("</", from);
        while (at >= 0 && !html.regionMatches(true, at + 2, name, 0, name.length())) {
            at = html.indexOf("</", at + 2);
        }
        return at;
    }
}
