package antumbra.harness;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Collection;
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

    public static String summary(Http.Reply reply) {
        assertThat(reply.status()).as(reply.text()).isLessThan(500);
        return reply.status() + " " + reply.header("Location") + " " + reply.text();
    }
}
