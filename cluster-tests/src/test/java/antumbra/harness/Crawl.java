package antumbra.harness;

import static org.assertj.core.api.Assertions.assertThat;

import antumbra.test.Http;
import java.net.URI;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Follows every link, picture and stylesheet that stays on a site, as a visitor's browser could. */
public final class Crawl {
    private Crawl() {}

    /** Asserts that nothing is broken, and that links and the sitemap each lead to every published page. */
    public static void findsEveryPage(Http site) {
        List<String> published = site.content("?take=10000").each("/route/path").stream()
                .map(Crawl::encoded)
                .toList();
        Map<String, String> foundOn = new HashMap<>(Map.of("/", "the start"));
        Deque<String> waiting = new ArrayDeque<>(foundOn.keySet());
        while (!waiting.isEmpty()) {
            String path = waiting.remove();
            Http.Reply reply = site.get(path);
            assertThat(reply.status())
                    .as("%s, linked from %s", path, foundOn.get(path))
                    .isEqualTo(200);
            if (reply.header("Content-Type").startsWith("text/html")) {
                assertThat(reply.html().select("meta[name=robots]").eachAttr("content"))
                        .as(path)
                        .containsExactly(reply.header("X-Robots-Tag"));
                links(reply)
                        .filter(link -> foundOn.putIfAbsent(link, path) == null)
                        .forEach(waiting::add);
            }
        }
        assertThat(foundOn.keySet()).containsAll(published);
        assertThat(site.get("/sitemap.xml").html().select("loc").eachText())
                .map(url -> URI.create(url).getRawPath())
                .containsExactlyInAnyOrderElementsOf(published);
    }

    private static Stream<String> links(Http.Reply page) {
        return page.html().select("[href], [src], [action]").stream()
                .flatMap(tag -> Stream.concat(
                        Stream.of(tag.attr("href"), tag.attr("src"), tag.attr("action")),
                        Stream.of(tag.attr("srcset").split(", ")).map(source -> source.split(" ", -1)[0])))
                .filter(link -> link.startsWith("/") && !link.startsWith("//"))
                .map(link -> link.replaceFirst("#.*", ""));
    }

    private static String encoded(String path) {
        return Http.encode(path).replace("%2F", "/");
    }
}
