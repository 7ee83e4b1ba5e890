package antumbra.feeds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The mergers, on a service that Antumbra has never seen, with the caller's own settings. */
class FeedsTest {
    public interface Branches {
        List<String> near(String town);

        String credit();

        Optional<String> head();

        int staff();

        default boolean any() {
            return !near("Here").isEmpty();
        }
    }

    private record Named(String credit) implements Branches {
        @Override
        public List<String> near(String town) {
            if (credit.startsWith("down")) {
                throw new IllegalStateException("https://user:password@host");
            }
            return List.of(credit + " " + town);
        }

        @Override
        public Optional<String> head() {
            return Optional.of(credit).filter("b"::equals);
        }

        @Override
        public int staff() {
            return 1;
        }
    }

    private record Factory(String type, String suffix) implements SourceFactory<Branches> {
        @Override
        public Class<Branches> service() {
            return Branches.class;
        }

        @Override
        public Branches build(SettingsBlock block, FeedContext context) {
            if (block.name().equals("unbuildable")) {
                throw new FeedFailure("it lacks a key.");
            }
            return block.is(type) ? new Named(block.name() + suffix) : null;
        }
    }

    private final List<String> logged = new ArrayList<>();
    private final Feeds feeds = new Feeds(
            List.of(),
            List.of(new Factory("other", "?"), new Factory("branch", ""), new Factory("branch", "!")),
            List.of(new FirstMerger(), new ConcatenateMerger(), new FallbackMerger()));

    private Feed<Branches> feed(String merger, String... names) {
        FeedContext context = Call.proxy(
                FeedContext.class, call -> logged.add(call.arguments().toString()));
        return new FeedScope(() -> context)
                .run(() -> feeds.build(
                        Branches.class,
                        FeedSettings.of(
                                Stream.of(names)
                                        .map(name -> SettingsBlock.of("branch", Map.of("name", name)))
                                        .toList(),
                                SettingsBlock.of(merger, Map.of()))));
    }

    @Test
    void concatenatingJoinsEachKindOfAnswerAndLeavesOutAFailure() {
        Feed<Branches> feed = feed("feedConcatenate", "a", "unbuildable", "b");

        assertThat(feed.service().near("X")).containsExactly("a X", "b X");
        assertThat(feed.service().credit()).isEqualTo("a, b");
        assertThat(feed.service().head()).contains("b");
        assertThat(feed.service().any()).isTrue();
        assertThat(feed.sources()).containsExactly("a", "b");
        assertThatThrownBy(feed.service()::staff).hasMessageContaining("staff() cannot be concatenated");
    }

    @Test
    void fallingBackLogsEachFailureAndStopsAtTheFirstAnswer() {
        Feed<Branches> feed = feed("feedFallback", "down", "unbuildable", "b", "down again");

        assertThat(feed.service().near("X")).containsExactly("b X");
        assertThat(feed.sources()).containsExactly("b");
        assertThat(logged).hasSize(2);
    }

    @Test
    void whenAllFailEveryCauseIsKeptButOnlyMessagesMeantForThePublicAreShown() {
        assertThatThrownBy(() ->
                        feed("feedFallback", "down", "unbuildable").service().near("X"))
                .hasMessage(
                        "Every source failed. 'down' failed: the replica's log has the cause. 'unbuildable' failed: it lacks a key.")
                .satisfies(
                        all -> assertThat(all.getSuppressed()[0]).hasRootCauseInstanceOf(IllegalStateException.class));
    }

    @Test
    void theFirstMergerNeverTriesAnother() {
        assertThatThrownBy(() -> feed("feedFirst", "down", "b").service().near("X"))
                .hasMessageStartingWith("'down' failed");
    }

    @Test
    void anInjectedServiceSaysWhenThereIsNoRequest() {
        assertThatThrownBy(feeds.current(Branches.class, "branches")::credit)
                .hasMessageContaining("only while a replica renders");
    }
}
