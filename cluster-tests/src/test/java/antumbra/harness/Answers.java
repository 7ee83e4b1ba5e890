package antumbra.harness;

import static org.assertj.core.api.Assertions.assertThat;

import antumbra.test.Http;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.UUID;

/** Everything that a replica says about a site, for comparing one replica with another. */
public final class Answers {
    private Answers() {}

    /** The listing, each page by id and by path, and for each search the set of hits: scores depend on merge history. */
    public static Map<String, Object> of(Http site, Collection<UUID> ids, Collection<String> searches) {
        Map<String, Object> answers = new TreeMap<>();
        Http.Reply listing = site.content("?take=10000");
        answers.put("listing", listing.ok());
        for (UUID id : ids) {
            answers.put("id " + id, summary(site.item(id)));
        }
        for (JsonNode item : listing.ok().get("items")) {
            String root = item.at("/route/startItem/id").asText();
            String path = item.at("/route/path").asText();
            answers.put(
                    "path " + root + path, summary(site.with("Start-Item", root).item(path)));
        }
        for (String words : searches) {
            Set<String> hits = new TreeSet<>();
            site.search(words).ok().get("items").forEach(hit -> hits.add(hit.toString()));
            answers.put("search " + words, hits);
        }
        return answers;
    }

    /** All that the Delivery API and the media URLs give, in each language. */
    public static Map<String, Object> whole(Http site, List<String> cultures) {
        Map<String, Object> answers = new TreeMap<>();
        for (String culture : cultures) {
            Http reader = site.with("Accept-Language", culture);
            of(reader, List.of(), List.of())
                    .forEach((question, answer) -> answers.put(culture + " " + question, answer));
            answers.put(
                    culture + " expanded",
                    reader.content("?take=1000&expand=" + Http.encode("properties[$all[properties[$all]]]"))
                            .ok());
            answers.put(
                    culture + " dictionary", reader.get("/api/v1/dictionary").ok());
        }
        addMedia(site, "/", answers);
        return answers;
    }

    private static void addMedia(Http site, String parent, Map<String, Object> answers) {
        JsonNode children =
                site.media("?take=1000&fetch=children:" + parent).ok().get("items");
        answers.put("media in " + parent, children);
        for (JsonNode item : children) {
            String url = item.get("url").asText();
            if (url.isEmpty()) {
                addMedia(site, item.get("id").asText(), answers);
            } else {
                Http.Reply file = site.get(url.replace(" ", "%20"));
                answers.put(url, file.status() + " " + Arrays.hashCode(file.bytes()));
            }
        }
    }

    public static String summary(Http.Reply reply) {
        assertThat(reply.status()).as(reply.text()).isLessThan(500);
        return reply.status() + " " + reply.header("Location") + " " + reply.text();
    }
}
