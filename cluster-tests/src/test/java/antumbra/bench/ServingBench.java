package antumbra.bench;

import static org.assertj.core.api.Assertions.assertThat;

import antumbra.harness.Http;
import antumbra.harness.Node;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** One replica's requests a second, in turns with nginx serving an answer of the same size. */
@Tag("bench")
class ServingBench {
    private static final String CONTENT = "/umbraco/delivery/api/v2/content";
    private static final int WARM_UP = Integer.getInteger("warmUp", 40);
    private static final int TURN = Integer.getInteger("turn", 5);
    private static final int TURNS = 3;
    private static final int WARM_UP_PUBLISHES = 6000;

    private final Random random = new Random(1);

    /** @param check is given a sample of the answers, also under load */
    private record Work<T>(String name, List<T> subjects, Function<T, String> path, BiConsumer<T, Http.Reply> check) {}

    @Test
    void cached() throws Exception {
        try (SeededSite site = new SeededSite(10_000)) {
            Node replica = site.replica("delivery");
            site.boot(replica);
            Work<Integer> items = items("Cached item by path, random among 10,000", 10_000);
            measure(replica, items);
            // The pages without children: the home page and the archive list theirs.
            List<Integer> leaves = IntStream.range(9000, 10_000).boxed().toList();
            measure(
                    replica,
                    new Work<>(
                            "Cached HTML page, random among 1,000",
                            leaves,
                            Corpus::path,
                            (number, reply) -> assertThat(reply.html().text())
                                    .contains(Corpus.article(number).text())));
            whilePublishing(site, replica, items);
        }
    }

    @Test
    void queriesWithTheCacheOff() throws Exception {
        List<Corpus.Article> articles =
                IntStream.range(0, 10_000).mapToObj(Corpus::article).toList();
        try (SeededSite site = new SeededSite(articles.size())) {
            Node replica = site.replica("delivery").set("ANTUMBRA_DELIVERY_CACHE_SIZE", 0);
            site.boot(replica);
            measure(replica, listings(articles));
            measure(replica, searches(articles));
        }
    }

    @Test
    void itemsWithTheCacheOff() throws Exception {
        try (SeededSite site = new SeededSite(100_000)) {
            Node replica = site.replica("delivery").set("ANTUMBRA_DELIVERY_CACHE_SIZE", 0);
            site.boot(replica);
            measure(replica, items("Item with the cache off, random among 100,000", 100_000));
        }
    }

    private static Work<Integer> items(String name, int documents) {
        return new Work<>(
                name,
                IntStream.range(0, documents).boxed().toList(),
                number -> CONTENT + "/item" + Corpus.path(number),
                (number, reply) -> {
                    Corpus.Article article = Corpus.article(number);
                    JsonNode properties = reply.ok().get("properties");
                    assertThat(properties.at("/body/markup").asText()).isEqualTo(article.markup());
                    assertThat(properties.at("/related/route/path").asText()).isEqualTo(Corpus.path(article.related()));
                });
    }

    private Work<String> listings(List<Corpus.Article> articles) {
        List<Corpus.Article> newestFirst = articles.stream()
                .sorted(Comparator.comparing(Corpus.Article::date).reversed())
                .toList();
        return new Work<>(
                "Filtered, sorted page of 10, cache off, 10,000 documents",
                Stream.generate(() -> Corpus.tag(random)).limit(1000).toList(),
                tag -> CONTENT + "?filter=contentType:article&filter=tags:" + tag + "&sort=date:desc&take=10",
                (tag, reply) -> {
                    List<String> expected = newestFirst.stream()
                            .filter(article -> article.tags().contains(tag))
                            .map(article -> Corpus.name(article.number()))
                            .toList();
                    assertThat(reply.ok().get("total").asInt()).isEqualTo(expected.size());
                    assertThat(reply.each("/name")).isEqualTo(expected.subList(0, 10));
                });
    }

    /** One word, as often as it occurs in the articles, if it fills a page. */
    private Work<String> searches(List<Corpus.Article> articles) {
        Map<String, Long> holders = articles.stream()
                .flatMap(article -> Stream.of(article.text().split("[ .]+")).distinct())
                .collect(Collectors.groupingBy(word -> word, Collectors.counting()));
        return new Work<>(
                "Search page of 10, cache off, 10,000 documents",
                Stream.generate(() -> Corpus.word(random))
                        .filter(word -> holders.getOrDefault(word, 0L) >= 10)
                        .limit(1000)
                        .toList(),
                word -> "/api/v1/search?take=10&q=" + word,
                (word, reply) -> {
                    // Other forms of the word are found too.
                    assertThat(reply.ok().get("total").asLong()).isGreaterThanOrEqualTo(holders.get(word));
                    assertThat(reply.each("/highlight"))
                            .hasSize(10)
                            .allMatch(passage -> passage.contains("<mark>" + word.charAt(0)));
                });
    }

    private <T> void measure(Node replica, Work<T> work) throws Exception {
        Load load = new Load(work.subjects().stream().map(work.path()).toList());
        Profile.prepare(replica);
        load.rate(replica.url(), WARM_UP);
        List<byte[]> bySize = Stream.generate(() -> check(replica, work))
                .limit(101)
                .sorted(Comparator.comparingInt(answer -> answer.length))
                .toList();
        double[] ours = new double[TURNS];
        double[] theirs = new double[TURNS];
        try (Nginx nginx = new Nginx(bySize.get(50));
                Profile profile = new Profile(replica, work.name())) {
            for (int turn = 0; turn < TURNS; turn++) {
                theirs[turn] = load.rate(nginx.url(), TURN);
                try (Meanwhile checking = new Meanwhile(2, () -> check(replica, work))) {
                    ours[turn] = load.rate(replica.url(), TURN);
                }
            }
        }
        double rate = Report.percentile(ours, 50);
        double baseline = Report.percentile(theirs, 50);
        Report.line(
                "%s: %.0f/s of %d bytes; nginx %.0f/s; ratio %.3f (1/%.1f)",
                work.name(), rate, bySize.get(50).length, baseline, rate / baseline, baseline / rate);
    }

    private <T> byte[] check(Node replica, Work<T> work) {
        T subject = work.subjects().get(random.nextInt(work.subjects().size()));
        Http.Reply reply = replica.http().get(work.path().apply(subject));
        work.check().accept(subject, reply);
        return reply.bytes();
    }

    private void whilePublishing(SeededSite site, Node replica, Work<Integer> items) throws Exception {
        Load load = new Load(items.subjects().stream().map(items.path()).toList());
        // Until the compilers are done with the code of a publish, they take more time than it does.
        for (int i = 0; i < WARM_UP_PUBLISHES; i++) {
            site.editor.publish(edited(site, items));
        }
        try (Meanwhile publishing = new Meanwhile(20, () -> site.editor.publish(edited(site, items)))) {
            load.rate(replica.url(), WARM_UP);
        }
        double[] quiet = new double[TURNS];
        double[] busy = new double[TURNS];
        double[] publishes = new double[TURNS];
        for (int turn = 0; turn < TURNS; turn++) {
            Iterator<UUID> drafts = Stream.generate(() -> edited(site, items))
                    .distinct()
                    .limit(20L * (TURN + 2))
                    .toList()
                    .iterator();
            quiet[turn] = load.rate(replica.url(), TURN);
            try (Profile profile = new Profile(replica, "publishing");
                    Meanwhile publishing = new Meanwhile(20, () -> site.editor.publish(drafts.next()));
                    Meanwhile checking = new Meanwhile(2, () -> check(replica, items))) {
                busy[turn] = load.rate(replica.url(), TURN);
                publishes[turn] = publishing.rate();
            }
        }
        Report.line(
                "Cached items during %.1f publishes a second: %.0f/s; quiet %.0f/s; ratio %.2f",
                Report.percentile(publishes, 50),
                Report.percentile(busy, 50),
                Report.percentile(quiet, 50),
                Report.percentile(busy, 50) / Report.percentile(quiet, 50));
    }

    /** A random article, with a new draft. */
    private UUID edited(SeededSite site, Work<Integer> items) {
        UUID article = Corpus.id(random.nextInt(items.subjects().size()));
        site.editor.save(article, "{'tags':['%s']}", "edited" + random.nextInt());
        return article;
    }
}
