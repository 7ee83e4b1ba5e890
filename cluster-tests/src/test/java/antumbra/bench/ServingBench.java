package antumbra.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import antumbra.harness.Node;
import antumbra.test.Http;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.tartarus.snowball.ext.EnglishStemmer;

/** One replica's requests a second, in turns with nginx serving an answer of the same size. */
@Tag("bench")
class ServingBench {
    private static final String CONTENT = "/umbraco/delivery/api/v2/content";
    private static final int WARM_UP = Integer.getInteger("warmUp", 50);
    private static final int TURN = Integer.getInteger("turn", 5);
    private static final int TURNS = 5;
    private static final int WARM_UP_PUBLISHES = 6000;

    private final Random random = new Random(1);

    /** @param check is given a sample of the answers, also under load */
    private record Work<T>(String name, List<T> subjects, Function<T, String> path, BiConsumer<T, Http.Reply> check) {}

    private record Outcomes(double cached, double rendered) {
        static Outcomes of(Node replica) {
            return new Outcomes(
                    replica.metric("antumbra_delivery_requests_total{outcome=\"cached\"}"),
                    replica.metric("antumbra_delivery_requests_total{outcome=\"rendered\"}"));
        }

        double shareCachedSince(Node replica) {
            Outcomes now = of(replica);
            return (now.cached - cached) / (now.cached - cached + now.rendered - rendered);
        }
    }

    @Test
    void cached() throws Exception {
        try (SeededSite site = new SeededSite(10_000)) {
            Node replica = site.replica("delivery");
            site.boot(replica);
            measure(replica, items("Cached item by path, random among 10,000", 10_000), true);
            // The pages without children: the home page and the archive list theirs.
            List<Integer> leaves = IntStream.range(9000, 10_000).boxed().toList();
            measure(
                    replica,
                    new Work<>(
                            "Cached HTML page, random among 1,000",
                            leaves,
                            Corpus::path,
                            (number, reply) -> assertThat(reply.html().text())
                                    .contains(Corpus.article(number).text())),
                    true);
        }
    }

    @Test
    void cachedWhilePublishing() throws Exception {
        try (SeededSite site = new SeededSite(10_000)) {
            Node replica = site.replica("delivery");
            site.boot(replica);
            whilePublishing(site, replica, items("Cached items", 10_000));
        }
    }

    @Test
    void queriesWithTheCacheOff() throws Exception {
        List<Corpus.Article> articles =
                IntStream.range(0, 10_000).mapToObj(Corpus::article).toList();
        try (SeededSite site = new SeededSite(articles.size())) {
            Node replica = site.replica("delivery").set("ANTUMBRA_DELIVERY_CACHE_SIZE", 0);
            site.boot(replica);
            measure(replica, listings(articles), false);
            measure(replica, searches(articles), false);
        }
    }

    @Test
    void itemsWithTheCacheOff() throws Exception {
        try (SeededSite site = new SeededSite(100_000)) {
            Node replica = site.replica("delivery").set("ANTUMBRA_DELIVERY_CACHE_SIZE", 0);
            site.boot(replica);
            measure(replica, items("Item with the cache off, random among 100,000", 100_000), false);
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
        Map<String, BitSet> holders = new HashMap<>();
        for (Corpus.Article article : articles) {
            Stream.of(article.text().split("[ .]+"))
                    .flatMap(word -> forms(word).stream())
                    .forEach(form ->
                            holders.computeIfAbsent(form, key -> new BitSet()).set(article.number()));
        }
        Function<String, Integer> total = word -> {
            BitSet found = new BitSet();
            forms(word).forEach(form -> found.or(holders.getOrDefault(form, found)));
            return found.cardinality();
        };
        return new Work<>(
                "Search page of 10, cache off, 10,000 documents",
                Stream.generate(() -> Corpus.word(random))
                        .filter(word -> total.apply(word) >= 10)
                        .limit(1000)
                        .toList(),
                word -> "/api/v1/search?take=10&q=" + word,
                (word, reply) -> {
                    assertThat(reply.ok().get("total").asInt()).isEqualTo(total.apply(word));
                    assertThat(reply.each("/highlight"))
                            .hasSize(10)
                            .allSatisfy(passage -> assertThat(forms(passage.split("</?mark>")[1]))
                                    .containsAnyElementsOf(forms(word)));
                });
    }

    private static List<String> forms(String word) {
        EnglishStemmer stemmer = new EnglishStemmer();
        stemmer.setCurrent(word);
        stemmer.stem();
        return List.of(word, stemmer.getCurrent());
    }

    private <T> void measure(Node replica, Work<T> work, boolean cached) throws Exception {
        Load load = new Load(work.subjects().stream().map(work.path()).toList());
        Profile.prepare(replica);
        List<byte[]> bySize = Stream.generate(() -> check(replica, work))
                .limit(101)
                .sorted(Comparator.comparingInt(answer -> answer.length))
                .toList();
        Outcomes.of(replica);
        // Like the turns: the first checks, and the first connections to close, make the JVMs compile anew.
        try (Meanwhile checking = new Meanwhile(10, () -> check(replica, work))) {
            for (int seconds = 0; seconds < WARM_UP; seconds += TURN) {
                load.rate(replica.url(), TURN);
            }
        }
        double[] ours = new double[TURNS];
        double[] theirs = new double[TURNS];
        Outcomes before = Outcomes.of(replica);
        try (Nginx nginx = new Nginx(bySize.get(50));
                Profile profile = new Profile(replica, work.name())) {
            for (int turn = 0; turn < TURNS; turn++) {
                theirs[turn] = load.rate(nginx.url(), TURN);
                try (Meanwhile checking = new Meanwhile(2, () -> check(replica, work))) {
                    ours[turn] = load.rate(replica.url(), TURN);
                }
            }
        }
        assertThat(before.shareCachedSince(replica)).isCloseTo(cached ? 1 : 0, within(0.002));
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
        Supplier<Integer> any = () -> random.nextInt(items.subjects().size());
        Runnable warming = () -> site.editor.publish(tagged(site, any.get(), "warming" + random.nextInt()));
        // Until the compilers are done with the code of a publish, they take more time than it does.
        IntStream.range(0, WARM_UP_PUBLISHES).forEach(i -> warming.run());
        try (Meanwhile publishing = new Meanwhile(20, warming)) {
            load.rate(replica.url(), 2 * WARM_UP);
        }
        double[] quiet = new double[TURNS];
        double[] busy = new double[TURNS];
        double[] publishes = new double[TURNS];
        for (int turn = 0; turn < TURNS; turn++) {
            String tag = "turn" + turn;
            List<Integer> drafts =
                    Stream.generate(any).distinct().limit(20L * (TURN + 2)).toList();
            drafts.forEach(number -> tagged(site, number, tag));
            load.rate(replica.url(), 2);
            Outcomes before = Outcomes.of(replica);
            quiet[turn] = load.rate(replica.url(), TURN);
            assertThat(before.shareCachedSince(replica)).isCloseTo(1, within(0.002));
            List<Long> positions = new CopyOnWriteArrayList<>();
            try (Profile profile = new Profile(replica, "publishing");
                    Meanwhile publishing = new Meanwhile(
                            20, () -> positions.add(site.editor.publish(Corpus.id(drafts.get(positions.size())))));
                    Meanwhile checking = new Meanwhile(2, () -> check(replica, items))) {
                busy[turn] = load.rate(replica.url(), TURN);
                publishes[turn] = publishing.rate();
            }
            // It has kept up: without waiting, it shows all but the last half second.
            for (int i = positions.size() - 10; i >= 0; i--) {
                JsonNode item =
                        replica.http().get(items.path().apply(drafts.get(i))).ok();
                assertThat(item.at("/properties/tags/0").asText()).isEqualTo(tag);
            }
        }
        Report.line(
                "Cached items during %.1f publishes a second: %.0f/s; quiet %.0f/s; ratio %.2f",
                Report.percentile(publishes, 50),
                Report.percentile(busy, 50),
                Report.percentile(quiet, 50),
                Report.percentile(busy, 50) / Report.percentile(quiet, 50));
    }

    /** Saves a draft of the article. */
    private static UUID tagged(SeededSite site, int number, String tag) {
        site.editor.save(Corpus.id(number), "{'tags':['%s']}", tag);
        return Corpus.id(number);
    }
}
