package antumbra.crawlers;

import antumbra.model.Json;
import antumbra.model.Rejection;
import antumbra.model.Texts;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.apiguardian.api.API;

/**
 * A list in the form of the ai.robots.txt project's {@code robots.json}: an object with a member for each token.
 *
 * @param skipped the tokens that were left out, each with the reason
 */
@API(status = API.Status.INTERNAL)
public record CrawlerList(List<Crawler> crawlers, Map<String, String> skipped) {
    private static final Pattern ORDINARY = Pattern.compile(
            "(?:googlebot|bingbot|applebot|yandexbot|duckduckbot|baiduspider|petalbot|exabot|slurp|seznambot|facebookexternalhit|twitterbot|linkedinbot|slackbot)",
            Pattern.CASE_INSENSITIVE);
    private static final Pattern TRAINS = Pattern.compile("\\b(?:train|undocumented)", Pattern.CASE_INSENSITIVE);
    private static final Pattern SEARCHES = Pattern.compile("\\bsearch", Pattern.CASE_INSENSITIVE);
    private static final Pattern ASSISTS = Pattern.compile("\\b(?:assistant|agent|user)", Pattern.CASE_INSENSITIVE);

    public static CrawlerList read(byte[] file) {
        JsonNode json = Json.unwrap(TextNode.valueOf(Texts.decode(file)));
        if (!json.isObject()
                || json.size() > CrawlerPolicy.MAX_TOKENS
                || json.valueStream().anyMatch(entry -> !entry.isObject())) {
            throw Rejection.invalid(
                    "body",
                    "expected JSON as in robots.json: an object with an object for each of at most "
                            + CrawlerPolicy.MAX_TOKENS + " crawlers.");
        }
        Map<String, Crawler> crawlers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        Map<String, String> skipped = new TreeMap<>();
        for (Map.Entry<String, JsonNode> entry : json.properties()) {
            String token = entry.getKey().strip().replaceFirst("[/ ]\\d[\\d.]{0,20}$", "");
            String fault = ORDINARY.matcher(token).matches()
                    ? "an ordinary search engine or link preview has that name; put it in block to turn it away."
                    : Crawler.fault(token);
            if (fault == null) {
                crawlers.putIfAbsent(
                        token,
                        new Crawler(
                                token,
                                purpose(Json.member(entry.getValue(), "function")
                                        .asText())));
            } else {
                skipped.put(entry.getKey(), fault);
            }
        }
        return new CrawlerList(List.copyOf(crawlers.values()), skipped);
    }

    /** The list's {@code function} is free text. What names no purpose is taken for training. */
    private static Purpose purpose(String function) {
        if (TRAINS.matcher(function).find()) {
            return Purpose.TRAINING;
        }
        return SEARCHES.matcher(function).find()
                ? Purpose.SEARCH
                : ASSISTS.matcher(function).find() ? Purpose.USER : Purpose.TRAINING;
    }
}
