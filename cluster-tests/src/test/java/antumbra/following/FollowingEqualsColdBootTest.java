package antumbra.following;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import antumbra.harness.Answers;
import antumbra.harness.Cluster;
import antumbra.harness.Node;
import antumbra.test.Editor;
import antumbra.test.Http;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AfterContainer;
import net.jqwik.api.lifecycle.BeforeContainer;

/**
 * For any actions in any batches, a replica that follows, and whose cache is kept warm, answers as one does that has
 * just booted cold and has no cache. The follower is frozen while a batch gathers.
 */
@net.jqwik.api.Tag("paired")
class FollowingEqualsColdBootTest {
    record Step(RandomSite.Action action, int x, int y, boolean endsBatch) {}

    private static Cluster cluster;
    private static Editor editor;
    private static Node follower;
    private static Node cold;

    @BeforeContainer
    static void start() {
        cluster = new Cluster("property");
        Node backoffice = cluster.backoffice("backoffice");
        follower = cluster.replica("follower")
                .set("ANTUMBRA_NODE_ROLE", "subscriber")
                .set("ANTUMBRA_DELIVERY_API_KEY", "key");
        cold = cluster.replica("cold").set("ANTUMBRA_DELIVERY_CACHE_SIZE", 0).set("ANTUMBRA_DELIVERY_API_KEY", "key");
        Cluster.start(backoffice, follower, cold);
        editor = backoffice.editor();
        await().until(() -> editor.status(cold).has("name"));
    }

    @AfterContainer
    static void stop() throws Exception {
        cluster.close();
    }

    @Provide
    Arbitrary<List<Step>> steps() {
        Arbitrary<Integer> numbers = Arbitraries.integers().between(0, 29);
        return Combinators.combine(
                        Arbitraries.of(RandomSite.Action.class), numbers, numbers, Arbitraries.of(false, false, true))
                .as(Step::new)
                .list()
                .ofMinSize(1)
                .ofMaxSize(25)
                .withSizeDistribution(net.jqwik.api.RandomDistribution.uniform());
    }

    @net.jqwik.api.Tag("soak")
    @Property(tries = 25, edgeCases = EdgeCasesMode.NONE)
    void andSoForMoreSites(@ForAll("steps") List<Step> steps) {
        followingGivesTheSameAnswersAsAColdBoot(steps);
    }

    @Property(tries = 8, edgeCases = EdgeCasesMode.NONE)
    void followingGivesTheSameAnswersAsAColdBoot(@ForAll("steps") List<Step> steps) {
        RandomSite site = new RandomSite(editor);
        try {
            answers(follower, site);
            follower.freeze();
            for (Step step : steps) {
                site.make(step.action(), step.x(), step.y());
                if (step.endsBatch()) {
                    follower.resume();
                    answers(follower, site);
                    follower.freeze();
                }
            }
            follower.resume();
            int boots = cold.rebuilds("requested");
            editor.api().post("/api/v1/cluster/rebuild", "{'node':'cold'}").ok();
            await().until(() -> cold.rebuilds("requested") > boots);

            assertThat(answers(follower, site)).containsExactlyEntriesOf(answers(cold, site));
            assertThat(follower.rebuilds()).as("it has only ever followed").isEqualTo(1);
            assertThat(cold.metric("antumbra_replica_digest_mismatches_total")
                            + follower.metric("antumbra_replica_digest_mismatches_total"))
                    .isZero();
        } finally {
            follower.resume();
            site.clear();
        }
    }

    private static Map<String, Object> answers(Node replica, RandomSite site) {
        Map<String, Object> answers = new TreeMap<>();
        Http current = replica.at(editor.head());
        List<String> paths = Stream.concat(
                        site.pages.stream()
                                .map(id -> id + "?expand=" + Http.encode("properties[$all[properties[$all]]]")),
                        Stream.of("", "a", "b", "a/b", "c/b"))
                .toList();
        for (String culture : RandomSite.CULTURES) {
            Http reader = current.with("Accept-Language", culture);
            Answers.of(reader, List.of(), RandomSite.WORDS)
                    .forEach((question, answer) -> answers.put(culture + " " + question, answer));
            paths.forEach(path -> answers.put(culture + " " + path, Answers.summary(reader.item(path))));
            answers.put(
                    culture + " sorted",
                    Answers.summary(reader.content("?sort=title:desc&filter=pick:!" + site.pages.get(0))));
            answers.put(culture + " dictionary", Answers.summary(reader.get("/api/v1/dictionary")));
        }
        answers.put(
                "preview",
                Answers.summary(
                        current.with("Preview", true).with("Api-Key", "key").content("?take=100")));
        return answers;
    }
}
