package antumbra.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.LocalDateTime;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.UUID;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The benchmarks' site. An article follows from its number alone, so a smaller site is the start of a larger one. Among
 * the first 20,000 every other article lies beneath the archive; the rest form a tree in which each has four children.
 */
final class Corpus {
    static final int HOME = 0;
    static final int ARCHIVE = 1;
    static final int ARCHIVED = 10_000;
    static final int TAGS = 100;

    private static final List<String> WORDS = vocabulary(50_000);

    record Article(int number, List<String> paragraphs, LocalDateTime date, List<String> tags, int related) {
        String text() {
            return String.join(" ", paragraphs);
        }

        String markup() {
            return Corpus.markup(paragraphs);
        }
    }

    private Corpus() {}

    /** Words that can be spoken, the common ones short. Some have English endings, so the stemmer has work. */
    private static List<String> vocabulary(int size) {
        Random random = new Random(1);
        List<String> endings = List.of("", "", "", "", "n", "r", "s", "ed", "ing", "ly");
        Set<String> words = new LinkedHashSet<>();
        while (words.size() < size) {
            StringBuilder word = new StringBuilder();
            for (int i = words.size() < 100 ? 1 : words.size() < 5000 ? 2 : 3; i > 0; i--) {
                word.append("bcdfghklmnprstvw".charAt(random.nextInt(16))).append("aeiou".charAt(random.nextInt(5)));
            }
            words.add(word + endings.get(random.nextInt(endings.size())));
        }
        return List.copyOf(words);
    }

    /** A rank from 0, with a chance that falls as one over the rank. */
    private static int zipf(RandomGenerator random, int ranks) {
        return (int) Math.pow(ranks + 1, random.nextDouble()) - 1;
    }

    static String word(RandomGenerator random) {
        return WORDS.get(zipf(random, WORDS.size()));
    }

    static String tag(RandomGenerator random) {
        return "topic" + zipf(random, TAGS);
    }

    /** About 2 KB of words. */
    static List<String> paragraphs(RandomGenerator random) {
        return IntStream.range(0, 5)
                .mapToObj(paragraph ->
                        IntStream.range(0, 76).mapToObj(i -> word(random)).collect(Collectors.joining(" ", "", ".")))
                .toList();
    }

    static String markup(List<String> paragraphs) {
        return "<p>" + String.join("</p><p>", paragraphs) + "</p>";
    }

    static Article article(int number) {
        RandomGenerator random = new SplittableRandom(number);
        return new Article(
                number,
                paragraphs(random),
                LocalDateTime.of(2016, 1, 1, 0, 0).plusSeconds(random.nextInt(10 * 365 * 86_400)),
                IntStream.range(0, 3).mapToObj(i -> tag(random)).distinct().toList(),
                random.nextInt(Math.max(1, number)));
    }

    static UUID id(int number) {
        return UUID.nameUUIDFromBytes(("article " + number).getBytes(UTF_8));
    }

    static String name(int number) {
        return "Article " + number;
    }

    static int parent(int number) {
        if (number <= 2 * ARCHIVED + 1 && number % 2 == 1) {
            return number == ARCHIVE ? HOME : ARCHIVE;
        }
        int place = number <= 2 * ARCHIVED ? number / 2 : number - ARCHIVED - 1;
        int above = (place - 1) / 4;
        return above <= ARCHIVED ? 2 * above : above + ARCHIVED + 1;
    }

    static String path(int number) {
        return number == HOME ? "/" : path(parent(number)) + "article-" + number + "/";
    }
}
